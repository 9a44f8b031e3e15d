"""The Streamlit app: widgets and session state round the browser player."""
