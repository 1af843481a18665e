"""Two other order books, driven by the rows of `order_flow`. They come with the `bench` extra."""

from tests.benchmarks.order_flow import ADD, IOC, REDUCE


def light(rows):
    """Play the rows on lightmatchingengine, and give the shares traded."""
    from lightmatchingengine.lightmatchingengine import LightMatchingEngine

    engine = LightMatchingEngine()
    add, cancel = engine.add_order, engine.cancel_order
    orders, shares = {}, 0
    for kind, order_id, buying, qty, price in rows:
        if kind in (ADD, IOC):
            order, _ = add("XYZ", price, qty, 1 if buying else 2)
            shares += order.cum_qty
            if kind == ADD:
                orders[order_id] = order
            elif order.leaves_qty:
                cancel(order.order_id, "XYZ")
        elif (order := orders.get(order_id)) and order.leaves_qty:
            if kind == REDUCE and qty < order.leaves_qty:
                order.leaves_qty -= qty  # it has no replace
            else:
                cancel(orders.pop(order_id).order_id, "XYZ")
    return shares


def liquibook(rows):
    """Play the rows on liquibook, and give the shares traded, which it reports to a listener."""
    import liquibook as lb

    class Listener(lb.OrderListener):
        shares = 0

        def on_fill(self, order, matched, qty, price):
            self.shares += qty

        def ignore(self, *details):
            pass

        on_accept = on_cancel = on_cancel_reject = on_replace = on_replace_reject = ignore

    book, listener, orders = lb.DepthOrderBook(), Listener(), {}
    book.set_order_listener(listener)
    for kind, order_id, buying, qty, price in rows:
        if kind == ADD:
            order = orders[order_id] = lb.SimpleOrder(buying, price, qty)
            book.add(order)
        elif kind == IOC:
            order = lb.SimpleOrder(buying, price, qty)
            book.add(order, lb.oc_immediate_or_cancel)
        elif order_id in orders:
            if kind == REDUCE:
                book.replace(orders[order_id], -qty)
            else:
                book.cancel(orders.pop(order_id))
    return listener.shares
