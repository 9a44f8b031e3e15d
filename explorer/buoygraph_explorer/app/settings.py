"""The settings that the app needs however it was started. The others are in .streamlit/config.toml."""

from streamlit import config, net_util

from buoygraph_explorer.app import editions, kept_replies, whole_runs
from buoygraph_explorer.jobs.pool import pool


def enforce() -> None:
    # Streamlit's own hosting overrides config.toml here, and a new run of the page could then
    # overtake the one that is opening a file.
    if config.get_option("runner.fastReruns"):
        config.set_option("runner.fastReruns", False)
    whole_runs.enforce()
    kept_replies.enforce()
    stop_address_lookups()
    pool.warm_up(editions.__name__)


def stop_address_lookups() -> None:
    """To judge a foreign Origin, Streamlit asks a server on the internet for this machine's address.

    No setting turns that off. The app's own pages pass an earlier test, by having the server's origin.
    """
    for lookup in ("get_internal_ip", "get_external_ip"):
        setattr(net_util, lookup, lambda: None)
