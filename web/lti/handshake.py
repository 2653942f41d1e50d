"""What a platform asks of the site: its key, registration, and the two halves of a launch."""

from flask import Response, jsonify, make_response, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.platforms import launches, registry
from grader.course.platforms.addresses import with_query
from web.access import sessionless
from web.account.blueprint import address
from web.context import services
from web.lti.blueprint import bp, is_framed, keep_proof, our_addresses, page, proof_cookie


@bp.get("/keys")
@sessionless
def keys() -> Response:
    """Give the site's public key."""
    return jsonify(registry.public_keys(services()))


@bp.get("/register/<invitation>")
@sessionless
def register(invitation: str) -> str:
    """Register with the platform whose administrator has pasted this address there."""
    platform = registry.register_itself(
        services(),
        invitation,
        request.args.get("openid_configuration", ""),
        request.args.get("registration_token", ""),
        our_addresses(),
    )
    return page("registered", platform.origins)


@bp.route("/login", methods=["GET", "POST"])
@sessionless
def login() -> ResponseReturnValue:
    """Send the browser to the platform, with a proof that the launch began in it."""
    begun = launches.begin(services(), request.values, our_addresses()["launch"], address())
    cookie, life = proof_cookie(begun.state), launches.LIFE
    if is_framed():
        # The page keeps the proof in the frame's storage too, and sees if either has been kept.
        shown = page("login", begun.platform.origins, begun=begun, cookie=cookie)
        response = make_response(shown)
        response.set_cookie(cookie, begun.proof, life, samesite="None", partitioned=True)
        return response
    response = make_response(redirect(with_query(begun.platform.auth_url, begun.fields), 303))
    return keep_proof(response, begun.state, begun.proof)


@bp.post("/launch")
@sessionless
def launch() -> ResponseReturnValue:
    """Take the platform's message. Our cookies come only with the GET that follows."""
    return redirect(url_for(".arrive", state=launches.verify(services(), request.form)), 303)
