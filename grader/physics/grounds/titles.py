"""What a model's own relation is called, when it stands as a law."""

from grader.language import Text
from grader.physics.grounds import chemistry, circuits, common, fields, mechanics, optics

_MODELS = (
    (common.FOURIER, "fourier_law fourier_flow gradient_flux"),
    (common.NEWTON, "newton_flow"),
    (common.FICK, "fick_flux"),
    (common.STEFAN, "radiated_power"),
    (common.JOULE, "joule_power voltage_power joule_density"),
    (common.IDEAL_GAS, "gas_pressure gas_volume gas_density gas_number_density"),
    (common.STATICS, "hydrostatic_equation"),
    (
        common.RESISTANCE,
        "heat_flow slab cylinder_shell sphere_shell hemisphere_shell sphere_in_medium film",
    ),
    (
        Text("combination of resistances", "association de résistances"),
        "series parallel conductance",
    ),
    (
        common.FIRST_LAW,
        "calorimeter_balance exchanger_balance cycle_work boiler_heat stream_power "
        "steam_cycle_work",
    ),
    (common.FIRST_LAW, "lumped_equation radiating_body_equation tube_equation"),
    (common.BALANCE, "shell_energy_gain fin_equation fin_reduced_equation renewal_power"),
    (
        common.HEAT,
        "sensible_heat phase_change_heat isobaric_heat melting_heat condensation_heat "
        "freezing_power",
    ),
    (
        common.ENTROPY,
        "sensible_entropy isothermal_entropy stream_entropy melting_entropy condensation_entropy",
    ),
    (common.EXCHANGE, "exchanged_entropy conduction_entropy_exchange"),
    (common.SECOND_LAW, "created_entropy finite_sources_equation"),
    (common.EFFICIENCY, "efficiency useful_fraction"),
    (common.BOUNDARY, "insulated_boundary newton_boundary"),
    (
        Text("heat equation", "équation de la chaleur"),
        "heat_equation heat_equation_cylindrical heat_equation_spherical diffusion_equation",
    ),
    (
        common.STEADY,
        "steady_equation steady_equation_cylindrical steady_equation_spherical",
    ),
    (
        common.EVOLUTION,
        "relaxation_equation",
    ),
    (common.FRONT, "ice_growth_equation ice_growth_integral"),
    (common.MODE, "mode_shape_equation wave_amplitude_equation"),
    (common.POWER, "delivered_energy"),
    (common.AFFINE, "affine_resistance"),
    (Text("definition of the density", "définition de la masse volumique"), "body_mass"),
    (Text("Biot number", "nombre de Biot"), "biot_number"),
    (Text("Stefan number", "nombre de Stefan"), "stefan_number"),
    (Text("temperature gradient", "gradient de température"), "mean_gradient lapse_temperature"),
    (Text("relative saving", "économie relative"), "loss_saved"),
    (Text("ratio of excess temperatures", "rapport des écarts au fluide"), "measured_ring_ratio"),
    (Text("uniform grid", "maillage régulier"), "grid_step node_position"),
    (Text("stability criterion", "critère de stabilité"), "scheme_stability"),
    (Text("angular frequency", "pulsation"), "angular_frequency"),
    (Text("thermal diffusivity", "diffusivité thermique"), "diffusivity"),
    (
        common.SCALING,
        "diffusion_time diffusion_length scaled_diffusion_time",
    ),
    (Text("heat capacity", "capacité thermique"), "heat_capacity"),
    (Text("kinetic energy", "énergie cinétique"), "kinetic_energy"),
    (common.WIRE, "wire_resistance wire_conductivity"),
    (Text("current density", "densité de courant"), "current_density total_current"),
    (
        Text("time constant", "constante de temps"),
        "lumped_time settling_time ice_growth_time ring_mode_time wall_mode_time",
    ),
    (
        Text("characteristic length", "longueur caractéristique"),
        "fin_length tube_length penetration_depth scale_height sedimentation_height "
        "ice_film_length",
    ),
    (common.LAPLACE, "adiabatic_volume_ratio"),
    (common.PRESSURE_WORK, "isothermal_work"),
    (Text("lever rule", "théorème des moments"), "mixture_value"),
    (Text("Einstein's relation", "relation d’Einstein"), "einstein_diffusivity"),
    (Text("drift flux", "flux de dérive"), "drift_flux"),
    (Text("Hess's law", "loi de Hess"), "reaction_quantity"),
    (
        common.GIBBS,
        "reaction_gibbs_energy equilibrium_constant",
    ),
    (
        common.MASS_ACTION,
        "uptake_quotient uptake_pressure uptake_temperature",
    ),
    (Text("explicit scheme", "schéma explicite"), "scheme_ratio scheme_update scheme_time_limit"),
    (Text("thermal wave", "onde thermique"), "thermal_wave wave_swing wave_lag"),
    (
        Text("geometry", "géométrie"),
        "rectangle_perimeter circle_perimeter disc_area disc_radius cylinder_area cylinder_volume "
        "sphere_area sphere_volume",
    ),
)
TITLES = {model: title for title, models in _MODELS for model in models.split()}
TITLES |= chemistry.TITLES | mechanics.TITLES
TITLES |= circuits.TITLES | optics.TITLES | fields.TITLES
