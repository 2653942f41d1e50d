"""The end of a launch: a teacher's first questions, the choice of an assignment, the sign-in."""

from flask import flash, g, make_response, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.accounts import teachers
from grader.course.platforms import arrivals, launches
from grader.course.platforms.launches import Arrival
from grader.course.platforms.problems import LaunchRefused
from grader.course.teaching import times
from grader.course.teaching.fields import BadField
from grader.language import LANGUAGES
from web import sessions
from web.access import sessionless
from web.account.blueprint import FORM_ERRORS, address
from web.context import as_lang, current_lang, services
from web.errors import explain, status_of
from web.forms import as_id
from web.i18n import _
from web.lti.blueprint import bp, is_framed, keep_proof, our_addresses, page, proof_cookie
from web.teacher import forms
from web.teacher.blueprint import Errors, errors_of
from web.teacher.classes import USUAL_ZONES


@bp.route("/arrive", methods=["GET", "POST"])
@sessionless
def arrive() -> ResponseReturnValue:
    """Take a launch a step further. Each form carries its proof, in place of a CSRF token."""
    state = request.args.get("state", "")
    proof = request.cookies.get(proof_cookie(state)) if request.method == "GET" else _sent_proof()
    if proof is None:
        origins = launches.platform_of(services(), state).origins
        return page("proof", origins, cookie=proof_cookie(state))
    arrival = launches.resume(services(), state, proof)
    if arrival.message.locale:
        g.lang = as_lang(arrival.message.locale[:2].lower())
    try:
        return _act(arrival) or _next_step(arrival, proof, {})
    except FORM_ERRORS as error:
        if "answer" not in request.form:
            raise
        return make_response(_next_step(arrival, proof, errors_of(error)), status_of(error))


def _sent_proof() -> str:
    """Another site must not post a proof of its own, and so sign a visitor in as somebody else."""
    site = request.headers.get("Sec-Fetch-Site")
    is_ours = site == "same-origin" if site else request.origin == request.host_url.rstrip("/")
    if not is_ours:
        raise LaunchRefused("other_browser")
    return forms.text("proof")


def _signed_in_teacher() -> tuple[int, str] | None:
    person = sessions.signed_in_person()
    return (person.id, person.name) if person and person.role == "teacher" else None


def _chosen(name: str) -> int:
    if (chosen := request.form.get(name, type=as_id)) is None:
        raise BadField(name, forms.NOT_LISTED)
    return chosen


def _act(arrival: Arrival) -> ResponseReturnValue | None:
    """Act on a teacher's answer. Some answers end the launch, and return its last page."""
    sv = services()
    match forms.text("answer"):
        case "new_account":
            arrivals.use_account(sv, arrival, None, current_lang())
        case "this_account" if (teacher := _signed_in_teacher()) and teacher[0] == _chosen("who"):
            arrivals.use_account(sv, arrival, teacher[0], current_lang())
        case "password":
            person = teachers.sign_in(sv, forms.text("login"), forms.text("password"), address())
            arrivals.use_account(sv, arrival, person.id, current_lang())
        case "class":
            arrivals.use_class(sv, arrival, _chosen("class_id"))
        case "new_class":
            typed = (forms.text("name"), forms.text("zone"), forms.choice("lang", LANGUAGES))
            arrivals.use_class(sv, arrival, arrivals.NewClass(*typed))
        case "assignment" if arrival.message.picking:
            token = arrivals.link_to(sv, arrival, _chosen("chosen"), our_addresses()["launch"])
            return page("chosen", arrival.platform.origins, arrival=arrival, token=token)
        case "assignment":
            arrivals.use_assignment(sv, arrival, _chosen("chosen"))
        case "prepare" if arrival.message.teaches:
            return _sign_in(arrival)
    return None


def _next_step(arrival: Arrival, proof: str, errors: Errors) -> ResponseReturnValue:
    origins, shared = arrival.platform.origins, {"arrival": arrival, "proof": proof}
    if is_framed() and not arrival.message.picking:
        return page("window", origins, **shared)
    question = arrivals.question(services(), arrival)
    if question is None:
        return _sign_in(arrival)
    is_window = request.headers.get("Sec-Fetch-Dest") == "document"
    if is_window and request.method == "POST" and not errors:
        # The Back button cannot return to a page that answered a POST.
        again = make_response(redirect(url_for(".arrive", state=arrival.state), 303))
        return keep_proof(again, arrival.state, proof)
    lang = current_lang()
    usual = {"name": arrival.message.course_title, "zone": USUAL_ZONES[lang], "lang": lang}
    return page(
        question.about,
        origins,
        **shared,
        choices=question.choices,
        errors=errors,
        form=usual | request.form.to_dict(),
        zones=times.zones(),
        signed_in=_signed_in_teacher(),
    )


def _sign_in(arrival: Arrival) -> ResponseReturnValue:
    person, class_id, assignment_id, column_problem = arrivals.enter(services(), arrival)
    sessions.begin_from_platform(person, f"{arrival.platform.id}:{arrival.message.subject}")
    del g.foreign_form
    is_student = person.role == "student"
    if column_problem and not is_student:
        g.lang = person.lang
        said = _("The activity’s column could not be confirmed.")
        flash(f"{said} {explain(column_problem)}", "partial")
    if assignment_id:
        endpoint = "student.assignment" if is_student else "teacher.platform_marks"
        url = url_for(endpoint, assignment_id=assignment_id)
    elif is_student:
        url = url_for("student.home")
    else:
        url = url_for("teacher.classroom", class_id=class_id)
    response = redirect(url, 303)
    response.delete_cookie(proof_cookie(arrival.state), secure=request.is_secure)
    return response
