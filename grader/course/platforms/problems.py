"""What can go wrong between this site and a platform, by code."""

from typing import Any

from grader.course.errors import Forbidden, Refused
from grader.language import Text

_AGAIN = Text(
    " Open the activity again from your course.", " Rouvrez l’activité depuis votre cours."
)


def _and_again(en: str, fr: str) -> Text:
    return Text(en + _AGAIN.en, fr + _AGAIN.fr)


LAUNCHES = {
    "unknown_platform": Text(
        "The platform “{issuer}” is not registered here with this client ID. Whoever runs this "
        "site can add it under Platforms.",
        "La plateforme « {issuer} » n’est pas enregistrée ici avec cet identifiant client. La "
        "personne qui gère ce site peut l’ajouter sous Plateformes.",
    ),
    "declined": Text(
        "The platform did not sign you in ({detail}). Sign in there, and open the activity again.",
        "La plateforme ne vous a pas identifié ({detail}). Connectez-vous-y, puis rouvrez "
        "l’activité.",
    ),
    "expired": _and_again("This launch has expired.", "Ce lancement a expiré."),
    "clock": Text(
        "The platform dated this launch in the future. The clock of one of the two servers is "
        "wrong by more than a minute.",
        "La plateforme a daté ce lancement dans le futur. L’horloge de l’un des deux serveurs est "
        "fausse de plus d’une minute.",
    ),
    "replayed": _and_again("This launch has already been used.", "Ce lancement a déjà servi."),
    "other_browser": Text(
        "This launch did not start in this browser, or the browser kept nothing of it. Open the "
        "activity again from your course, in a new window.",
        "Ce lancement n’a pas commencé dans ce navigateur, ou celui-ci n’en a rien gardé. Rouvrez "
        "l’activité depuis votre cours, dans une nouvelle fenêtre.",
    ),
    "foreign": Text(
        "This launch comes from another platform, or was meant for another tool.",
        "Ce lancement vient d’une autre plateforme, ou était destiné à un autre outil.",
    ),
    "signature": Text(
        "This launch is not signed with any of the platform’s keys.",
        "Ce lancement n’est signé par aucune des clés de la plateforme.",
    ),
    "deployment": Text(
        "The deployment ID “{deployment}” is not registered. Whoever runs this site can add it "
        "under Platforms.",
        "L’identifiant de déploiement « {deployment} » n’est pas enregistré. La personne qui gère "
        "ce site peut l’ajouter sous Plateformes.",
    ),
    "malformed": Text(
        "The platform’s message is not an LTI 1.3 launch from a course ({detail}).",
        "Le message de la plateforme n’est pas un lancement LTI 1.3 depuis un cours ({detail}).",
    ),
    "role": Text(
        "The platform names you neither as a student nor as a teacher of this course.",
        "La plateforme ne vous désigne ni comme élève ni comme enseignant de ce cours.",
    ),
    "teachers_only": Text(
        "Only a teacher of this course can do this.",
        "Seul un enseignant de ce cours peut faire cela.",
    ),
    "not_ready": Text(
        "This activity is not ready: your teacher has to open it once first.",
        "Cette activité n’est pas prête : votre enseignant doit d’abord l’ouvrir une fois.",
    ),
    "archived": Text(
        "This class is archived, and takes no new student. Tell your teacher.",
        "Cette classe est archivée, et n’accepte plus de nouvel élève. Prévenez votre enseignant.",
    ),
    "closed_account": Text("Your account here is closed.", "Votre compte est fermé sur ce site."),
}

CALLS = {
    "origin": Text(
        "{origin} is not among the platform’s registered addresses, so it was not used. Whoever "
        "runs this site can add it under Platforms.",
        "{origin} ne figure pas parmi les adresses enregistrées de la plateforme : elle n’a pas "
        "été utilisée. La personne qui gère ce site peut l’ajouter sous Plateformes.",
    ),
    "unreachable": Text(
        "The platform could not be reached, or did not answer in time.",
        "La plateforme est injoignable, ou n’a pas répondu à temps.",
    ),
    "certificate": Text(
        "The platform’s TLS certificate could not be verified.",
        "Le certificat TLS de la plateforme n’a pas pu être vérifié.",
    ),
    "busy": Text(
        "The platform is down or busy (HTTP {status}).",
        "La plateforme est en panne ou surchargée (HTTP {status}).",
    ),
    "fault": Text(
        "The platform met an error of its own (HTTP {status}).",
        "La plateforme a rencontré une erreur interne (HTTP {status}).",
    ),
    "no_token": Text(
        "The platform gave this site no access (HTTP {status}). Check that the tool is active "
        "there, with its grade and member services on, and that it can read this site’s key.",
        "La plateforme n’a pas donné accès à ce site (HTTP {status}). Vérifiez que l’outil y est "
        "actif, avec ses services de notes et de membres, et qu’elle peut lire la clé de ce site.",
    ),
    "too_large": Text(
        "The platform’s reply is too large.", "La réponse de la plateforme est trop volumineuse."
    ),
    "unreadable": Text(
        "The platform’s reply could not be understood.",
        "La réponse de la plateforme n’a pas pu être comprise.",
    ),
    "gone": Text(
        "The platform does not know this address (HTTP {status}). The activity or the course may "
        "have been deleted there.",
        "La plateforme ne connaît pas cette adresse (HTTP {status}). L’activité ou le cours y a "
        "peut-être été supprimé.",
    ),
    "refused": Text(
        "The platform refused (HTTP {status}).", "La plateforme a refusé (HTTP {status})."
    ),
    "not_taken": Text(
        "The platform refused this mark (HTTP {status}). Check that this is a student of the "
        "course, that the activity is published, and that nobody has marked it there since.",
        "La plateforme a refusé cette note (HTTP {status}). Vérifiez qu’il s’agit d’un élève du "
        "cours, que l’activité est publiée et que personne ne l’y a notée depuis.",
    ),
    "other_column": Text(
        "The platform named a column that it does not give as this activity’s, so that column is "
        "not used. This can happen when two activities are opened at once: open this one alone.",
        "La plateforme a désigné une colonne qu’elle n’attribue pas à cette activité : elle n’est "
        "pas utilisée. Cela arrive si on ouvre deux activités à la fois : ouvrez celle-ci seule.",
    ),
    "newer": Text(
        "The platform holds a more recent mark, and kept it. Sending again replaces it.",
        "La plateforme détient une note plus récente, et l’a gardée. Un nouvel envoi la remplace.",
    ),
}
# These say nothing of one call in particular: any other would fare no better just now.
OUTAGES = frozenset({"unreachable", "certificate", "busy", "no_token"})


class LaunchRefused(Forbidden):
    """A launch that opens nothing."""

    def __init__(self, code: str, **facts: object) -> None:
        super().__init__(LAUNCHES[code], code, **facts)


class CallFailed(Refused):
    """A call to a platform that did not give what was asked."""

    def __init__(self, code: str, **facts: object) -> None:
        super().__init__(CALLS[code], code, **facts)

    def stored(self) -> dict[str, Any]:
        """Return the arguments that make this error again."""
        return {"code": self.code, **self.facts}
