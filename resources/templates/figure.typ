#set text(font: ("New Computer Modern", "Libertinus Serif"))
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern", "Libertinus Serif"))

// The wide inner box keeps a label on one line; the empty outer one pins it to its point.
#let caption-at(x, y, side, angle, size, colour, body) = place(
  top + left, dx: x, dy: y,
  rotate(angle, box(width: 0pt, height: 0pt, place(
    side + horizon,
    box(width: 20000pt, height: 200pt, align(side + horizon, text(size: size, fill: colour, body))),
  ))),
)
