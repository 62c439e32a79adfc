import subprocess
import tempfile
import unittest
from pathlib import Path


class ScratchTest(unittest.TestCase):
    """Each test has a folder of its own, outside the checkout."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name)

    def write(self, name, text):
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def succeed(self, *command, **options):
        """Runs a command that must succeed, and returns its standard output."""
        options.setdefault("cwd", self.scratch)
        result = subprocess.run([*map(str, command)], capture_output=True, text=True, timeout=900, **options)
        self.assertEqual(result.returncode, 0, f"{result.args}\n{result.stdout}{result.stderr}")
        return result.stdout
