"""The script that Streamlit runs, from the top, for each change on the page."""

from buoygraph_explorer.app import page

page.show()
