"""The commands and environments that the reader knows, with their arguments.

In a pattern of arguments, "{" is a required one, "[" an optional one and "*" a star.
"""

from grader.exercise.spec.latex import siunitx


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


LISTS = _names("enumerate questions parts subparts subsubparts compactenum tasks inparaenum")
CHOICES = _names("choices oneparchoices checkboxes oneparcheckboxes")
BULLETS = _names("itemize description compactitem")
DISPLAYS = _names("equation displaymath align alignat flalign gather multline eqnarray")
DRAWINGS = _names("tikzpicture circuitikz pspicture picture asy")
TABLES = {"tabular": "[{", "tabularx": "{{", "longtable": "[{"}
BOXES = {"minipage": "[[[{", "wrapfigure": "[{[{", "multicols": "{", "subfigure": "[{"}
FRAMES = _names("center flushleft flushright quote figure table small") | BOXES.keys()
PARTS = _names("part subpart subsubpart bonuspart task")
HEADINGS = {"chapter": 0, "section": 1, "subsection": 2, "subsubsection": 3}
EMPHASES = {"textbf": "**", "emph": "*", "textit": "*", "textsl": "*", "paragraph": "**"}
MATHS = {name[1:]: "[" + "{" * count for name, (count, _) in siunitx.COMMANDS.items()} | (
    dict.fromkeys(("ce", "up", "textsuperscript", "textsubscript"), "{")
)
WORDS = {
    "og": "«\u00a0",
    "fg": "\u00a0»",
    "ieme": "e",
    "ier": "er",
    "iere": "re",
    "degres": "°",
    "degre": "°",
}
WORDS |= {
    "degree": "°",
    "celsius": "°C",
    "euro": "€",
    ",": "\u202f",
    "ldots": "…",
    "LaTeX": "LaTeX",
    "dots": "…",
}
BREAKS = _names("par newline medskip bigskip smallskip newpage clearpage pagebreak \\")
LAYOUT = dict.fromkeys(
    _names(
        "noindent indent centering hfill vfill maketitle small large Large LARGE huge Huge tiny "
        "footnotesize scriptsize normalsize bf it em rm sf tt sc bfseries itshape sffamily hline "
        "toprule midrule bottomrule xspace protect relax dotfill hrulefill hrule raggedright "
        "tableofcontents printanswers noprintanswers addpoints droppoints nopagebreak columnbreak "
        "normalfont leavevmode null FloatBarrier linebreak - / @"
    ),
    "",
) | {
    **dict.fromkeys(_names("label index pagestyle thispagestyle color cline phantom"), "{"),
    **dict.fromkeys(_names("title author date stepcounter graphicspath"), "{"),
    **dict.fromkeys(_names("fillwithlines fillwithdottedlines makeemptybox fillwithgrid"), "{"),
    **dict.fromkeys(_names("setlength setcounter addtocounter addtolength"), "{{"),
    **{
        "vspace": "*{",
        "hspace": "*{",
        "rule": "[{{",
        "definecolor": "{{{",
        "addcontentsline": "{{{",
    },
}
# Commands of which the last argument alone is shown.
WRAPPERS = {
    **dict.fromkeys(_names("underline textsc textsf texttt textrm text mbox fbox url"), "{"),
    **dict.fromkeys(_names("uplevel fullwidth centerline textnormal ul uline"), "{"),
    **dict.fromkeys(_names("textcolor colorbox href scalebox texorpdfstring"), "{{"),
    **{"parbox": "[{{", "multicolumn": "{{{", "multirow": "{{{", "resizebox": "{{{"},
}
ARGUMENTS = {
    **LAYOUT,
    **WRAPPERS,
    **MATHS,
    **dict.fromkeys((*EMPHASES, "ensuremath", "footnote", "ref", "eqref"), "{"),
    **dict.fromkeys((*HEADINGS, "includegraphics", "caption"), "*[{"),
    **dict.fromkeys((*PARTS, "item", "question", "bonusquestion", "answerline"), "["),
    "sheetexercice": "{",
    **{"titledquestion": "{[", "fillin": "[[", "captionof": "{{", "paragraph": "*{"},
}
