"""Keeps a run of the page from dropping what the browser is waiting for.

As a run begins, Streamlit empties its queue of unsent messages. The queue also holds its replies to
the browser, such as the address for an upload. Without that reply the file is never sent, and nothing
says so. The player asks for runs at any moment, so one may begin just then.
"""

from typing import Any

from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.forward_msg_queue import ForwardMsgQueue

_clear = ForwardMsgQueue.clear


def _is_reply(message: ForwardMsg) -> bool:
    # By its ending, since the kinds of reply differ between versions of Streamlit.
    return (message.WhichOneof("type") or "").endswith(("_response", "_ack"))


def _clear_but_for_replies(
    queue: ForwardMsgQueue, retain_lifecycle_msgs: bool = False, *others: Any, **options: Any
) -> None:
    """Without `retain_lifecycle_msgs`, the messages have been sent."""
    replies = list(filter(_is_reply, queue._queue)) if retain_lifecycle_msgs else []
    _clear(queue, retain_lifecycle_msgs, *others, **options)
    queue._queue += [reply for reply in replies if reply not in queue._queue]


def enforce() -> None:
    # The class is changed in place, because the first visitor's queue exists already.
    ForwardMsgQueue.clear = _clear_but_for_replies  # type: ignore[method-assign,assignment]
