"""PDFium must never run in two threads at once: whoever uses it holds this lock."""

import threading

PDFIUM = threading.Lock()
