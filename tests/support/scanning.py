"""Fills in printed pages with synthetic ink, and spoils them as a scanner or a phone would."""

import io

import cv2
import numpy as np
from PIL import Image

from grader.paper.placing import PIXELS_A_MM
from grader.paper.scans import count_pages, page_image
from tests.support.handwriting import Writer


def pages_of(pdf, size=(210, 297)):
    """Return the pages of a PDF at the scale of a straightened one."""
    pixels = [round(side * PIXELS_A_MM) for side in size]
    return [
        cv2.resize(page_image(pdf, number), pixels, interpolation=cv2.INTER_AREA)
        for number in range(1, count_pages(pdf) + 1)
    ]


def fill(pages, area, writer, *texts):
    """Write a text in each box of a question, in order. Any text ticks a tick box."""
    for box, text in zip(area.boxes, texts, strict=False):
        left, top, width, height = (round(length * PIXELS_A_MM) for length in box[3:])
        if text and box.role == "tick":
            writer.tick(pages[box.page - 1], (left, top, width, height))
        elif text:
            writer.write(pages[box.page - 1], text, (left, top, width, min(height, 90)))


def written_beside(page, box):
    """Write a short answer to the right of a box."""
    place = (box.left + box.width + 1, box.top, 14, 8)
    Writer(0).write(page, "12 W", [round(length * PIXELS_A_MM) for length in place])


def scanned(page, random):
    """Return it skewed, shifted, shrunk by the printer, grainy, and upside down half the time."""
    height, width = page.shape
    angle = random.uniform(-2, 2) + 180 * random.integers(2)
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), angle, random.uniform(0.94, 1))
    matrix[:, 2] += random.uniform(-12, 12, 2)
    image = cv2.warpAffine(page, matrix, (width, height), borderValue=255)
    return _grainy(cv2.GaussianBlur(image, (0, 0), random.uniform(0.4, 0.8)) * 0.96, random, 2)


def photographed(page, random, blur=(0.6, 1.5), curl=2):
    """Return it on a table: curled by `curl` mm at most, tilted, shadowed, blurred, turned."""
    height, width = page.shape
    x, y = np.meshgrid(np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32))
    bow = random.uniform(-curl, curl, 2).astype(np.float32) * np.float32(PIXELS_A_MM)
    arch = np.sin(np.float32(np.pi / height) * y[:, :1])
    curled = cv2.remap(
        page, x + bow[0] * arch, y + bow[1] * arch, cv2.INTER_LINEAR, borderValue=255
    )
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    target = (square * 0.84 + 0.08 + random.uniform(-0.055, 0.055, (4, 2))) * (1800, 2400)
    matrix = cv2.getPerspectiveTransform(np.float32(square * (width, height)), np.float32(target))
    image = cv2.warpPerspective(curled, matrix, (1800, 2400), borderValue=90)
    edge = np.linspace(-8, 8, 2400, dtype=np.float32)[:, None] + np.linspace(
        *random.uniform(-6, 6, 2), 1800, dtype=np.float32
    )
    light = 0.92 - random.uniform(0.1, 0.45) / (1 + np.exp(edge))
    image = _grainy(cv2.GaussianBlur(image, (0, 0), random.uniform(*blur)) * light, random, 3)
    return np.ascontiguousarray(np.rot90(image, random.integers(4)))


def _grainy(image, random, grain):
    noise = random.standard_normal(image.shape, np.float32) * grain
    return np.clip(image + noise, 0, 255).astype(np.uint8)


def file_of(images, kind="PDF", **options):
    """Return a scanner's PDF of several pictures, or a JPEG or PNG of one."""
    first, *others = (Image.fromarray(image) for image in images)
    if kind == "PDF":
        options |= {"save_all": True, "append_images": others, "resolution": 200}
    buffer = io.BytesIO()
    first.save(buffer, kind, **options)
    return buffer.getvalue()
