"""The page's requests. Each takes and gives JSON; bad input is a status of 400 with an `error`."""

from . import queues, roots, sentences, simple

BLUEPRINTS = (simple.routes, roots.routes, queues.routes, sentences.routes)
