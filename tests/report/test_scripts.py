"""Names in any script come out right. Poppler says where each word stands."""

import logging
import re
import subprocess
from datetime import UTC, datetime

from partproof.report.markup import environment, in_reading_order
from partproof.report.pdf import print_pdf
from partproof.signing.stamp import Stamp


def poppler(program, pdf, *options):
    return subprocess.run([program, *options], input=pdf, capture_output=True, check=True).stdout.decode()


def test_latin_words_in_right_to_left_text_keep_their_places_on_every_line():
    text = " ".join(f"זרוע M{number} ذراع" for number in range(10, 40))
    page = environment(printed=True).from_string("<title>{{ name }}</title><p>{{ text }}")
    pdf = print_pdf(page.render(name="מוט M12", text=text), [], datetime.now(UTC)).pdf
    words = re.findall(
        r'xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>(M\d+)<', poppler("pdftotext", pdf, "-bbox", "-", "-")
    )
    from_the_right = sorted(words, key=lambda word: (round(float(word[1])), -float(word[0])))
    assert len({y for _, y, _ in words}) > 2
    assert [word for _, _, word in from_the_right] == [f"M{number}" for number in range(10, 40)]
    assert re.search(r"Title: +מוט M12\n", poppler("pdfinfo", pdf, "-"))


def test_other_text_and_web_forms_get_no_marks():
    assert in_reading_order("Tie מוט") == "Tie מוט"
    assert environment().from_string("{{ name }}").render(name="מוט M12") == "מוט M12"


def test_indic_and_thai_names_are_set_in_embedded_fonts():
    names = "क्षेत्रीय भुजा, முன் அச்சு, যন্ত্রাংশ, เพลาขับ"
    printed = print_pdf(f"<p>{names}", [], datetime.now(UTC))
    fonts = poppler("pdffonts", printed.pdf, "-").splitlines()[2:]
    assert (printed.warnings, len(fonts) > 1, all(" yes yes yes " in font for font in fonts)) == (
        [],
        True,
        True,
    )


def test_a_character_that_no_font_has_is_spelt_out_even_with_logging_off(caplog):
    caplog.set_level(logging.CRITICAL, "weasyprint")
    now = datetime.now(UTC)
    page = print_pdf("<p>A\U0010fffd", [], now).pdf
    stamp = Stamp("A\U0010fffd", "Approved", now, "own key", "", {}).render(250, 70)
    assert all("A[U+10FFFD]" in poppler("pdftotext", pdf, "-", "-") for pdf in (page, stamp))
