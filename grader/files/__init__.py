"""Answer sheets and rosters in; marks and PDFs out."""
