"""What a scene holds has to reach the canvas."""

import networkx as nx

# Of a ring that is turned by each half degree, the starts at which some of it is missing.
BROKEN_RINGS = """(sweep) => {
  const painter = window.player.viewer.picture.painter(new OffscreenCanvas(40, 40));
  const ring = { kind: "Arc", x: 20, y: 20, radius: 15, width: 4, tone: "ink", sweep };
  return Array.from({ length: 1440 }, (_, k) => k / 2 - 360).filter((start) => {
    painter.context.reset();
    painter.paint({ ...ring, start });
    const { data } = painter.context.getImageData(0, 0, 40, 40);
    const ink = data.reduce((sum, value, i) => sum + (i % 4 === 3) * value / 255, 0);
    return ink < 0.95 * 2 * Math.PI * ring.radius * ring.width;
  });
}"""


def test_a_universal_vertex_is_a_whole_ring_wherever_the_ring_starts(exported):
    page = exported(nx.wheel_graph(6))
    assert page.evaluate(BROKEN_RINGS, 360) == page.evaluate(BROKEN_RINGS, -360) == []
    assert len(page.evaluate(BROKEN_RINGS, 300)) == 1440
