import re

import pytest

from web.catalogues import CORE, areas, strings_of
from web.i18n import read_catalogue

PLACEHOLDER = re.compile(r"%\(\w+\)[sd]|%.?")


@pytest.mark.parametrize("area", areas(), ids=lambda area: area.name)
def test_every_string_has_its_french_and_no_french_is_left_over(area):
    own = read_catalogue(area / "fr.po")
    french = own | read_catalogue(CORE / "fr.po")
    used = {}
    for context, english in strings_of(area):
        forms = (english,) if isinstance(english, str) else english
        used[context, forms[0]] = forms
    advice = "run python -m web.catalogues"
    assert sorted(key[1] for key in used.keys() - french.keys()) == [], advice
    assert sorted(key[1] for key in own.keys() - used.keys()) == [], advice
    for key, forms in used.items():
        assert len(french[key]) == len(forms), key
        wanted = set(PLACEHOLDER.findall(forms[-1]))
        assert set(PLACEHOLDER.findall(french[key][-1])) == wanted, key
        assert set(PLACEHOLDER.findall(french[key][0])) <= wanted, key
        assert '"' not in re.sub(r"<.*?>", "", "".join(french[key])), "it would end an attribute"


def test_french_punctuation_stays_on_its_line():
    assert read_catalogue(CORE / "fr.po")[None, "Your account:"] == ("Votre compte\u00a0:",)
