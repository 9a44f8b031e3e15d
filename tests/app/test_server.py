"""What Streamlit does behind the app's back."""

from unittest.mock import Mock

import pytest
from streamlit import config, net_util
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.forward_msg_queue import ForwardMsgQueue
from streamlit.runtime.uploaded_file_manager import DeletedFile
from streamlit.web import cli
from streamlit.web.server.server_util import is_url_from_allowed_origins

from buoygraph_explorer.app import settings, sources
from buoygraph_explorer.cli import main, serve
from workspaces import visit


def test_a_foreign_origin_sets_off_no_lookup(monkeypatch):
    lookup = Mock(return_value=None)
    monkeypatch.setattr(net_util, "get_internal_ip", lookup)
    monkeypatch.setattr(net_util, "get_external_ip", lookup)
    assert not is_url_from_allowed_origins("http://elsewhere.invalid") and lookup.call_count == 2

    monkeypatch.setattr(cli, "main", Mock())
    monkeypatch.setattr(serve, "_announce", Mock())
    assert main(["--no-browser"]) == 0
    assert not is_url_from_allowed_origins("http://elsewhere.invalid") and lookup.call_count == 2


def test_an_upload_that_was_dropped_with_its_session_is_passed_over(monkeypatch):
    monkeypatch.setattr(sources.st, "session_state", {"None upload": DeletedFile("gone")})
    workspace = visit({"g": "Dhc"})
    sources.take_upload(workspace)
    assert not workspace.view.opening and workspace.view.edition.subject.graph.order == 5


def test_a_host_cannot_let_one_run_overtake_another(monkeypatch):
    for lookup in ("get_internal_ip", "get_external_ip"):
        monkeypatch.setattr(net_util, lookup, Mock(return_value="somewhere"))
    config.set_option("runner.fastReruns", True)
    settings.enforce()
    assert not config.get_option("runner.fastReruns") and net_util.get_external_ip() is None


@pytest.mark.parametrize("fragments", [None, ["a dialog"]])
def test_a_new_run_drops_the_old_page_but_not_the_address_for_an_upload(fragments):
    queue = ForwardMsgQueue()
    settings.enforce()
    reply = ForwardMsg(file_urls_response={"response_id": "1"})
    queue.enqueue(ForwardMsg(delta={"fragment_id": "a dialog"}))
    queue.enqueue(reply)
    queue.clear(retain_lifecycle_msgs=True, fragment_ids_this_run=fragments)
    assert queue.flush() == [reply]
    assert queue.is_empty()
