"""Papers and marks going out: PDFs, workbooks and exports, each returned as bytes."""
