"""How many handwritten numbers are read rightly: `python -m benchmarks.handwriting [FONT…]`.

The ink is synthetic: our own pen strokes, or handwriting fonts if any are given.
"""

import random
import sys
import time
from collections import Counter

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from grader.paper.reading.numbers import read_number
from tests.support.handwriting import Writer, photographed

ANSWERS = 400
UNITS = "W kW K K/W J kJ m mm km s h kg Pa kPa °C m/s N V J/K W/m".split()
WIDTHS, HEIGHT = (260, 100, 200), 72


def answer(draw: random.Random) -> tuple[str, str, str]:
    digits = str(draw.randrange(10, 10 ** draw.randrange(2, 5)))
    point = draw.randrange(len(digits) + 1)
    mantissa = f"{digits[:point] or 0},{digits[point:]}".rstrip(",")
    power = str(draw.choice([*range(-9, -1), *range(2, 13)])) if draw.random() < 0.4 else ""
    return "-" * (draw.random() < 0.1) + mantissa, power, draw.choice(UNITS)


def written(writer: Writer, font: str | None, text: str, width: int) -> np.ndarray:
    if font is None:
        image = np.full((HEIGHT, width), 255, np.uint8)
        writer.write(image, text, (0, 0, width, HEIGHT))
    else:
        page = Image.new("L", (width, HEIGHT), 255)
        face = ImageFont.truetype(font, int(writer.random.integers(36, 48)))
        ImageDraw.Draw(page).text((14, HEIGHT / 2), text, writer.grey, face, anchor="lm")
        image = np.array(page.rotate(writer.random.normal(0, 2), Image.BICUBIC, fillcolor=255))
    return photographed(image, writer.random)


def main(fonts: list[str]) -> None:
    draw, counts, start = random.Random(1), Counter[str](), time.process_time()
    for number in range(ANSWERS):
        writer, font = Writer(number), draw.choice(fonts) if fonts else None
        mantissa, power, unit = parts = answer(draw)
        crops = [written(writer, font, *part) for part in zip(parts, WIDTHS, strict=True)]
        read = read_number(*crops, "fr")
        meant = f"{mantissa}{power and f'×10^{power}'} {unit}"
        counts["right"] += read.text == meant
        counts["confident"] += not read.doubt
        if not read.doubt and read.text != meant:
            counts["confident and wrong"] += 1
            print(f"  {meant} was read as {read.text}")
    for name in ("right", "confident", "confident and wrong"):
        print(f"{name}: {counts[name]} of {ANSWERS} ({counts[name] / ANSWERS:.1%})")
    print(f"{1000 * (time.process_time() - start) / ANSWERS:.0f} ms an answer")


if __name__ == "__main__":
    main(sys.argv[1:])
