"""A learning platform on loopback: lti1p3platform, with the rules of Moodle or of Canvas added.

The library signs launches, checks what the tool signs, and guards the services. Its people and
courses are made up.
"""

import json
import threading
from datetime import datetime
from functools import cache
from html import escape
from urllib.parse import urlencode

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, jsonify, request
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.response import generate_next_link
from werkzeug.serving import WSGIRequestHandler, make_server

SPEC = "https://purl.imsglobal.org/spec/"
CLAIM = f"{SPEC}lti/claim/"
TOOL = f"{SPEC}lti-tool-configuration"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
CLIENT = "made-up-client"
PEOPLE = {
    "t1": ("Instructor", "Test Instructor", "t1@example.org"),
    "t2": ("Instructor", "Second Instructor", "t2@example.org"),
    "s0": ("Learner", "Given0 Surname0", "s0@example.org"),
    "s1": ("Learner", "Given1 Surname1", "s1@example.org"),
    "s9": ("Learner", "New Comer", "s9@example.org"),
}


@cache
def key_pair(whose):
    """Return a private key and its public one. Making one is slow, so each is made once."""
    key, pem = rsa.generate_private_key(65537, 2048), serialization.Encoding.PEM
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    public = key.public_key().public_bytes(pem, serialization.PublicFormat.SubjectPublicKeyInfo)
    return private.decode(), public.decode()


@cache
def _loaded(private):
    return serialization.load_pem_private_key(private.encode(), None)


class _Registration(Registration):
    """Reads its private key once, and not for each signature."""

    def get_kid(self):
        return self.get_jwks()[0]["kid"]

    def get_platform_private_key(self):
        return _loaded(self._platform_private_key)


class _Conf(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class _Asked(Request):
    def build_metadata(self, fields):
        return {"get_data": fields, "form_data": {}}


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


def posting(url, fields, target="_self"):
    inputs = "".join(
        f'<input type="hidden" name="{name}" value="{escape(value)}">'
        for name, value in fields.items()
    )
    form = f'<form method="post" action="{escape(url)}" target="{target}">{inputs}</form>'
    return f"{form}<script>document.forms[0].submit()</script>"


class Platform:
    """`grades` is its gradebook, by link and user, and `accepted` every score that it took.

    `before` and `after` are called around each request, and may answer in its place.
    """

    def __init__(self):
        self.app = self._routes()
        self._server = make_server("127.0.0.1", 0, self.app, threaded=True, request_handler=_Quiet)
        self.url = f"http://127.0.0.1:{self._server.port}"
        self.reset()

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def reset(self, rules="moodle"):
        self.rules, self.people, self.tool = rules, dict(PEOPLE), {}
        self.links, self.grades, self.stamps, self.accepted, self.calls = {}, {}, {}, [], []
        self.submissions = 0
        self.before = self.after = lambda: None
        self.registration = _Registration().set_iss(self.url).set_client_id(CLIENT)
        self.registration.set_deployment_id("1")
        self.use_key("platform")
        self.conf = _Conf(registration=self.registration)

    def use_key(self, whose):
        private, public = key_pair(whose)
        self.registration.set_platform_private_key(private).set_platform_public_key(public)

    def add_tool(self, login, launch, keys):
        """`keys` is the tool's key set, or its address."""
        self.tool = {"login": login, "launch": launch}
        self.registration.set_launch_url(launch).set_deeplink_launch_url(launch)
        if isinstance(keys, str):
            self.registration.set_tool_key_set_url(keys)
        else:
            self.registration.set_tool_key_set(keys)

    def details(self):
        """Return what an administrator copies to the tool."""
        addresses = {f"{name}_url": f"{self.url}/{name}" for name in ("auth", "token", "keys")}
        return {"issuer": self.url, "client_id": CLIENT, "deployments": "1", **addresses}

    def column(self, link):
        return f"{self.url}/columns/{link}" + ("?type_id=3" if self.rules == "moodle" else "")

    def login_fields(self, user, link, course="c1"):
        """With `link` "pick", the launch is one of deep linking."""
        return {
            "iss": self.url,
            "client_id": CLIENT,
            "login_hint": user,
            "lti_message_hint": f"{course} {link}",
            "target_link_uri": self.tool["launch"],
        }

    def authorize(self, asked, claims=None):
        """Return the fields that the browser posts to the tool."""
        assert asked["redirect_uri"] == self.tool["launch"]
        fixed = [asked[name] for name in ("scope", "response_type", "response_mode", "prompt")]
        assert fixed == ["openid", "id_token", "form_post", "none"]
        user, (course, link) = asked["login_hint"], asked["lti_message_hint"].split()
        role, name, email = self.people[user]
        launch = _Launch(_Asked(asked), self.conf).set_id_token_expiration(60)
        launch.set_user_data(user, [ROLE + role], name, email)
        launch.set_launch_context_claim(course, context_title="Made-up course")
        launch.set_nrps(f"{self.url}/members")
        if link == "pick":
            launch.set_dl(f"{self.url}/picked", extra_data={"for": course})
        else:
            item = self.links.setdefault(link, {"lineItem": {"scoreMaximum": 100}})
            launch.set_resource_link_claim(link, title=item.get("title"))
            launch.set_custom_parameters_claim(item.get("custom", {}))
            launch.set_ags(f"{self.url}/columns", self.column(link) if "lineItem" in item else None)
        launch.set_extra_claims(claims or {})
        signed = launch.lti_launch()
        return {"state": signed["state"], "id_token": signed["id_token"]}

    def take_link(self, token):
        """Add the link that a tool has chosen, and return its id."""
        claims = self.conf.tool_validate_and_decode(token)
        assert (claims["iss"], claims["aud"]) == (CLIENT, [self.url])
        assert claims[f"{CLAIM}deployment_id"] == "1"
        assert "for" in claims[f"{SPEC}lti-dl/claim/data"]
        [item] = self.conf.validate_deeplinking_resp({"JWT": token})
        link = f"link{len(self.links)}"
        self.links[link] = item
        return link

    def _require(self, scope):
        try:
            allowed = self.conf.validate_token(request.authorization.token, [SPEC + scope])
        except jwt.PyJWTError:
            allowed = False
        if not allowed:
            abort(401)

    def _score(self, link):
        self._require("lti-ags/scope/score")
        is_moodle = self.rules == "moodle"
        if request.content_type != "application/vnd.ims.lis.v1.score+json":
            abort(415)
        if link not in self.links or (is_moodle and request.args.get("type_id") != "3"):
            abort(404)
        score = json.loads(request.data)
        cell, stamp = (link, score["userId"]), datetime.fromisoformat(score["timestamp"])
        assert stamp.tzinfo
        if self.people.get(score["userId"], [""])[0] != "Learner":
            abort(400 if is_moodle else 422)
        last = self.stamps.get(cell)
        if last and is_moodle and int(stamp.timestamp()) <= int(last.timestamp()):
            abort(409)
        if last and stamp < last:
            abort(400)
        given, progress = score.get("scoreGiven"), score["gradingProgress"]
        if given is not None:
            given *= self.links[link]["lineItem"]["scoreMaximum"] / score["scoreMaximum"]
        if is_moodle:
            self.grades[cell] = given if progress == "FullyGraded" else None
        elif progress in ("FullyGraded", "PendingManual"):
            self.grades[cell] = given
        self.submissions += score.get(CANVAS_SUBMISSION, {}).get("new_submission", True) or not last
        self.stamps[cell] = stamp
        self.accepted.append(score)
        return ""

    def _routes(self):
        app = Flask("platform")

        @app.before_request
        def before():
            self.calls.append(request.path)
            return self.before()

        @app.after_request
        def after(response):
            instead = self.after()
            return app.make_response(instead) if instead else response

        @app.get("/course")
        def course():
            start = f"/start?{urlencode(request.args)}"
            return f'<iframe title="Tool" src="{escape(start)}" width="900" height="800"></iframe>'

        @app.get("/start")
        def start():
            return posting(self.tool["login"], self.login_fields(**request.args))

        @app.route("/auth", methods=["GET", "POST"])
        def auth():
            return posting(self.tool["launch"], self.authorize(request.values.to_dict()))

        @app.post("/picked")
        def picked():
            return f"Added {self.take_link(request.form['JWT'])}"

        @app.get("/keys")
        def keys():
            return self.conf.get_jwks()

        @app.post("/token")
        def token():
            claims = self.conf.tool_validate_and_decode(request.form["client_assertion"])
            assert (claims["iss"], claims["sub"], claims["aud"]) == (CLIENT, CLIENT, request.url)
            return self.conf.get_access_token(request.form.to_dict())

        @app.get("/members")
        def members():
            self._require("lti-nrps/scope/contextmembership.readonly")
            first = request.args.get("from", 0, type=int)
            listed = [
                {"user_id": user, "name": name, "email": email}
                | {"roles": [role if self.rules == "moodle" else ROLE + role]}
                for user, (role, name, email) in self.people.items()
            ]
            response = jsonify(members=listed[first : first + 3])
            if listed[first + 3 :]:
                response.headers["Link"] = generate_next_link(
                    f"{request.base_url}?from={first + 3}"
                )
            return response

        @app.get("/columns/<link>")
        def column(link):
            self._require("lti-ags/scope/lineitem.readonly")
            return {"resourceLinkId": link} | self.links[link]["lineItem"]

        @app.get("/columns")
        def columns():
            self._require("lti-ags/scope/lineitem.readonly")
            return [{"id": self.column(request.args["resource_link_id"])}]

        @app.get("/columns/<link>/results")
        def results(link):
            self._require("lti-ags/scope/result.readonly")
            user, maximum = request.args["user_id"], self.links[link]["lineItem"]["scoreMaximum"]
            held = self.grades.get((link, user))
            return [{"userId": user, "resultScore": held, "resultMaximum": maximum}]

        app.post("/columns/<link>/scores")(self._score)

        @app.get("/configuration")
        def configuration():
            return {
                "issuer": self.url,
                "authorization_endpoint": f"{self.url}/auth",
                "token_endpoint": f"{self.url}/token",
                "jwks_uri": f"{self.url}/keys",
                "registration_endpoint": f"{self.url}/registration",
                f"{SPEC}lti-platform-configuration": {"product_family_code": self.rules},
            }

        @app.post("/registration")
        def registration():
            if request.headers.get("Authorization") != "Bearer once":
                abort(401)
            tool = request.json
            assert tool["token_endpoint_auth_method"] == "private_key_jwt"
            assert f"//{tool[TOOL]['domain']}/" in tool[TOOL]["target_link_uri"]
            self.add_tool(tool["initiate_login_uri"], *tool["redirect_uris"], tool["jwks_uri"])
            deployment = {"deployment_id": "1"} if self.rules == "moodle" else {}
            return tool | {"client_id": CLIENT, TOOL: tool[TOOL] | deployment}

        return app
