"""Reads the forms of a page, and sends them as a browser without scripts would."""

from html.parser import HTMLParser

from werkzeug.datastructures import MultiDict


class _Reader(HTMLParser):
    """`forms` has each form's address, its fields, and the name and value of its named buttons."""

    def __init__(self, page):
        super().__init__()
        self.path, self.forms = page.request.path, []
        self.fields, self.buttons, self.select, self.textarea = MultiDict(), [], None, None
        self.feed(page.text)

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        name = attributes.get("name")
        if tag == "form":
            self.fields, self.buttons = MultiDict(), []
            action = (attributes.get("action") or "").partition("#")[0]
            self.forms.append((action or self.path, self.fields, self.buttons))
        elif tag == "select":
            self.select = name
        elif tag == "option" and ("selected" in attributes or self.select not in self.fields):
            self.fields[self.select] = attributes["value"]
        elif tag == "textarea" and name:
            self.textarea, self.fields[name] = name, ""
        elif tag == "button" and name:
            self.buttons.append((name, attributes.get("value", "")))
        elif tag == "input" and name:
            is_tick = attributes.get("type") in ("checkbox", "radio")
            if not is_tick or "checked" in attributes:
                self.fields.add(name, attributes.get("value", ""))

    def handle_data(self, text):
        if self.textarea:
            self.fields[self.textarea] += text.removeprefix("\n")

    def handle_endtag(self, tag):
        if tag == "textarea":
            self.textarea = None
        elif tag == "form":
            self.fields, self.buttons = MultiDict(), []


class DrawnForm:
    """The last form of a page whose address, without its query, ends with `ending`."""

    def __init__(self, client, page, ending="", **typed):
        vars(self).update(vars(self.all_on(client, page, ending)[-1]))
        for name, value in typed.items():
            self.fields[name] = value

    @classmethod
    def all_on(cls, client, page, ending=""):
        """Return every such form of a page."""
        found = []
        for drawn in _Reader(client.get(page) if isinstance(page, str) else page).forms:
            form = cls.__new__(cls)
            form.client, (form.action, form.fields, form.buttons) = client, drawn
            if form.action.split("?")[0].endswith(ending):
                found.append(form)
        return found

    def send(self, client=None, **options):
        return (client or self.client).post(self.action, data=self.fields, csrf=False, **options)


def copy_of(client):
    """Return another browser that holds the same cookie."""
    other = client.application.test_client()
    other.set_cookie("grader", client.get_cookie("grader").value)
    return other
