"""One module for each kind of answer, and what several of them share."""
