"""The code samples of a page in docs/."""

import re

from support import build


def samples(page, language=r"\w*"):
    text = (build.ROOT / "docs" / page).read_text()
    blocks = re.findall(r"^```(\w*)\n(.*?)^```$", text, re.DOTALL | re.MULTILINE)
    return [code for label, code in blocks if re.fullmatch(language, label)]
