"""From a spec to its questions, its draws and its carried errors."""
