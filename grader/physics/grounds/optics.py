"""The laws of rays and of two-wave interference."""

from grader.language import Text
from grader.physics.basis import Basis
from grader.physics.grounds.common import positive, signed

_SNELL = Text("Snell's law", "loi de Snell-Descartes")
_TOTAL = Text("limit of total reflection", "limite de réflexion totale")
_GEOMETRY = Text("geometry", "géométrie")
_LENS = Text("thin lens equation", "relation de conjugaison")
_MAGNIFICATION = Text("magnification", "grandissement")
_ANGULAR = Text("angular magnification", "grossissement")
_PATH = Text("path difference", "différence de marche")
_TRAVEL = Text("travel time", "durée de parcours")
_APERTURE = Text("numerical aperture", "ouverture numérique")
_ORDER = Text("order of interference", "ordre d’interférence")

_MODELS = (
    (_SNELL, "refraction_angle"),
    (_TOTAL, "critical_angle"),
    (_APERTURE, "fibre_aperture"),
    (_TRAVEL, "travel_time fibre_delay"),
    (_LENS, "image_position screen_equation lens_positions_gap"),
    (_MAGNIFICATION, "lens_magnification"),
    (_ANGULAR, "telescope_magnification"),
    (Text("two-wave interference formula", "formule de Fresnel"), "two_wave_intensity"),
    (_PATH, "young_path_difference plate_extra_path air_plate_path_difference"),
    (_ORDER, "fringe_spacing fringe_shift fringe_ring_radius doublet_splitting"),
)
TITLES = {model: title for title, models in _MODELS for model in models.split()}

BASES = {
    "refraction_angle": Basis([(_SNELL, "index_from*sin(incidence) = index_to*sin(Y)")]),
    "critical_angle": Basis([(_TOTAL, "index_from*sin(Y) = index_to")]),
    "fibre_delay": Basis(
        [
            (_TRAVEL, "t_1 = core_index*length/light_speed"),
            (_GEOMETRY, "d = length*core_index/cladding_index"),
            (_TRAVEL, "t_2 = core_index*d/light_speed"),
            (Text("definition of the delay", "définition du retard"), "Y = t_2 - t_1"),
        ],
        [
            positive("t_1", "Y", "time along the axis", "durée du trajet selon l’axe"),
            positive("t_2", "Y", "time of the most slanted ray", "durée pour le rayon extrême"),
            positive("d", "length", "length of that ray", "longueur de ce rayon"),
        ],
    ),
    "image_position": Basis([(_LENS, "1/Y - 1/object_position = 1/focal_length")]),
    "lens_magnification": Basis(
        [
            (_LENS, "1/q - 1/object_position = 1/focal_length"),
            (_MAGNIFICATION, "Y = q/object_position"),
        ],
        [signed("q", "focal_length", "position of the image", "position de l’image")],
        ["q = object_position*focal_length/(object_position + focal_length)"],
    ),
    "screen_equation": Basis(
        [
            (_GEOMETRY, "p = -x"),
            (_GEOMETRY, "q = distance - x"),
            (_LENS, "1/q - 1/p = 1/focal_length"),
        ],
        [
            signed(
                "p",
                "x",
                "signed position of the object, from the lens",
                "position algébrique de l’objet, depuis la lentille",
            ),
            signed(
                "q",
                "x",
                "signed position of the image, from the lens",
                "position algébrique de l’image, depuis la lentille",
            ),
        ],
    ),
    "telescope_magnification": Basis(
        [
            (_GEOMETRY, "h = objective_focal_length*alpha"),
            (_GEOMETRY, "beta = -h/eyepiece_focal_length"),
            (_ANGULAR, "Y = beta/alpha"),
        ],
        [
            signed("alpha", "Y", "angle of the incoming rays", "angle des rayons incidents"),
            signed("beta", "Y", "angle of the outgoing rays", "angle des rayons émergents"),
            signed(
                "h",
                "objective_focal_length",
                "signed height of the intermediate image",
                "hauteur algébrique de l’image intermédiaire",
            ),
        ],
    ),
    "fringe_spacing": Basis([(_ORDER, "separation*Y/distance = wavelength")]),
    "fringe_shift": Basis([(_PATH, "separation*Y/distance - extra_path = 0")]),
}
