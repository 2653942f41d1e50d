"""Reads the forms of a page, and sends them as a browser without scripts would."""

from html.parser import HTMLParser

from werkzeug.datastructures import MultiDict


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms, self.select = [], None

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        if tag == "form":
            self.forms.append((attributes.get("action"), MultiDict()))
        elif tag == "select":
            self.select = attributes["name"]
        elif tag == "option" and ("selected" in attributes or self.select not in self.forms[-1][1]):
            self.forms[-1][1][self.select] = attributes["value"]
        elif tag == "input" and "name" in attributes:
            is_tick = attributes.get("type") in ("checkbox", "radio")
            if not is_tick or "checked" in attributes:
                self.forms[-1][1].add(attributes["name"], attributes.get("value", ""))


class DrawnForm:
    """The last form of a page whose address, without its query, ends with `ending`."""

    def __init__(self, client, page, ending="", **typed):
        page = client.get(page) if isinstance(page, str) else page
        reader = _Reader()
        reader.feed(page.text)
        forms = [(action or page.request.path, fields) for action, fields in reader.forms]
        self.client = client
        self.action, self.fields = [f for f in forms if f[0].split("?")[0].endswith(ending)][-1]
        for name, value in typed.items():
            self.fields[name] = value

    def send(self, client=None, **options):
        return (client or self.client).post(self.action, data=self.fields, csrf=False, **options)


def copy_of(client):
    """Return another browser that holds the same cookie."""
    other = client.application.test_client()
    other.set_cookie("grader", client.get_cookie("grader").value)
    return other
