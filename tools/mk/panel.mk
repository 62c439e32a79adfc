# The panel of `fieldio watch` in a real terminal emulator. Both targets need tmux.
.PHONY: test-panel panel-picture

test-panel: debug venv
	$(WITH_DEBUG) $(PYTEST) tests/terminal

# Makes docs/panel.svg again. The simulators take their default ports, on 127.0.0.11 and up.
panel-picture: debug
	$(WITH_DEBUG) $(PYTHON) tools/panel_picture.py docs/panel.svg
