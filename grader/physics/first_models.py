"""The models of grader's first release. Never add to this list.

That release read `name(…)` as a call even in a spec that declared `name`, and stored specs are
compiled again from their text. So a call of one of these, with the arguments it takes, stays a
call. Every other model gives way to a spec's own name.
"""

FIRST_MODELS = frozenset(
    """
    adiabatic_volume_ratio affine_resistance angular_frequency biot_number body_mass boiler_heat
    calorimeter_balance carnot_cooling_cop carnot_efficiency carnot_heating_cop circle_perimeter
    condensation_entropy condensation_heat conductance conduction_entropy_creation
    conduction_entropy_exchange constant_power_duration cooled_surface_temperature
    created_entropy critical_radius current_density current_for_power cycle_work cylinder_area
    cylinder_profile cylinder_shell cylinder_source_flux cylinder_volume delivered_energy
    depth_from_lag depth_from_swing diffusion_equation diffusion_length diffusion_time
    diffusivity disc_area disc_radius downstream_temperature drift_flux drying_equation
    drying_time efficiency einstein_diffusivity equilibrium_constant exchanged_entropy
    exchanger_balance exchanger_outlet fick_flux filament_length film fin_base_power
    fin_equation fin_length fin_power fin_profile fin_reduced_equation fin_splitting_gain
    finite_fin_fraction finite_fin_profile finite_sources_efficiency finite_sources_equation
    finite_sources_temperature finite_sources_work fourier_flow fourier_law freezing_power
    gas_density gas_number_density gas_pressure gas_volume gradient_flux grid_step heat_capacity
    heat_equation heat_equation_cylindrical heat_equation_spherical heat_flow
    heated_cylinder_profile heated_plate_profile heated_slab_profile heated_sphere_from_centre
    heated_sphere_profile hemisphere_shell hemisphere_thickness hydrostatic_equation
    ice_film_length ice_growth_equation ice_growth_integral ice_growth_time ice_initial_speed
    ice_thickness ice_top_history ice_top_temperature insulated_boundary insulated_ring_equation
    isobaric_heat isothermal_entropy isothermal_pressure isothermal_work joule_density
    joule_power junction_temperature kinetic_energy lapse_pressure lapse_temperature loss_saved
    lumped_equation lumped_time mass_flow_for_power mean_gradient measured_latent_heat
    measured_ring_ratio medium_profile melting_end_temperature melting_entropy melting_heat
    mixing_temperature mixture_value mode_shape_equation newton_boundary newton_flow
    node_position number_density parallel peak_sleeve_gain penetration_depth phase_change_heat
    radiated_power radiating_body_equation radiating_temperature rated_resistance
    reaction_gibbs_energy reaction_quantity rectangle_perimeter relaxation relaxation_duration
    relaxation_equation renewal_power required_resistance resistance_intercept resistance_slope
    ring_equation ring_harmonic ring_mode ring_mode_length ring_mode_time ring_profile
    ring_ratio running_time scale_height scaled_diffusion_time scheme_ratio scheme_stability
    scheme_temperature scheme_time_limit scheme_update sedimentation_equation
    sedimentation_height sedimentation_profile sensible_entropy sensible_heat series
    settling_equation settling_speed settling_time shell_energy_gain slab slab_profile
    slab_source_flux slab_thickness sleeve_gain small_gap_entropy_creation smallest_warm_radius
    source_from_profile source_profile sphere_area sphere_in_medium sphere_profile sphere_shell
    sphere_source_flux sphere_volume steady_equation steady_equation_cylindrical
    steady_equation_spherical steam_cycle_efficiency steam_cycle_work stefan_equation
    stefan_number stefan_thickness stream_entropy stream_power temperature_after_entropy
    temperature_rise terminal_speed thermal_wave three_step_cop three_step_volume_ratio
    total_current tube_equation tube_least_coefficient tube_length tube_limit_temperature
    uniform_cube_limit upstream_temperature uptake_pressure uptake_quotient uptake_temperature
    useful_fraction vapour_fraction vapour_outflow vapour_profile voltage_power wall_mode_time
    wall_step_temperature warming_curve water_boiling_point water_enthalpy water_entropy
    water_latent_heat water_saturation_pressure wave_amplitude wave_amplitude_equation wave_lag
    wave_mean wave_swing wire_conductivity wire_resistance
    """.split()
)
