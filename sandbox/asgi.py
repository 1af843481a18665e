"""The application that uvicorn serves: pages, WebSockets and the services behind them."""

import os

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sandbox.settings")
pages = get_asgi_application()

# Consumers import models, which need the set-up above.
from sandbox.body_limit import with_body_limit  # noqa: E402
from sandbox.markets.routing import websocket_application  # noqa: E402
from sandbox.serving.doorway import Doorway  # noqa: E402
from sandbox.serving.faults import with_farewell  # noqa: E402
from sandbox.serving.services import lifespan  # noqa: E402
from sandbox.serving.static_files import with_static_files  # noqa: E402

application = ProtocolTypeRouter(
    {
        "http": with_static_files(with_farewell(with_body_limit(Doorway(pages)))),
        "websocket": websocket_application,
        "lifespan": lifespan,
    }
)
