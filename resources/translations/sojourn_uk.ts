<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>Sojourn</name>
    <message>
      <source>&amp;Analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Author:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Course</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Language:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Open the report when it is written</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Preset:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Save As…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Title:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Variant:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Variants of each scheme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(a) Draw the state diagram. Mark each state with its operable and its failed components.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(a) State diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(b) Equations and the Laplace system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(b) Write the system of equations for the Laplace transforms of the state probabilities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(c) Plot the point availability PA(t).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(c) Point availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(d) Find the steady-state availability A to 6 decimals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(d) Steady-state availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(e) Find the mean time to failure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(e) Mean time to failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 while operable, 0 while failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A copy of an open document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dash marks a value that does not exist, or a limit that does not apply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A factor of degree 3 or more has no roots that are short in symbols, so its roots are numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A factor of degree 3 or more has no roots that are short in symbols: give every parameter a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A failure rate: taken as much smaller than the other rates in approximate formulas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder for the sheets and keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A form in symbols is too long to read, and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A model of blocks, or one drawn by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A one-of-two safety function with a yearly test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A or 1 − A is above 0 but below 1e-290: its digits and the mean times cannot be given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A part of the report is left out: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pumping station from blocks: one crew, the valve first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A scale or unit is taken from “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A standby block is taken as parallel: its waiting elements age like the working one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A state is a set of failed units; states are numbered by how many have failed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table of variants, as XLSX, CSV or TSV</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A two-of-three safety function with a yearly test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A warm-standby pair in series with two of three</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A, any operable start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About Sojourn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above {count} states, only PA(t) and R(t) are turned back to time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Actual size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a case with other values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a copy beside it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a new component in parallel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a new component in series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a spare that does not fail while it waits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a spare that fails as fast as at work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a spare that fails at a rate of its own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a state first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add an arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add an element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add arc to…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add inspection move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add inspection move to…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add or delete a state or an arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add that state to the selection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add the probabilities of states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add values:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adding up lives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After full restoration an element is as new, so the densities are convolutions:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After incomplete restoration each life has its own law, marked by its number in brackets:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After so many hours in service, how long until the next failure, and how long until an element fails that may not be restored again? List the product's elements to find out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Against</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align in a column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align in a row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All readable files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed level:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also plot at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alt while dragging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An aircraft that is lost from either state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An aircraft that is lost only when damaged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An aircraft that is lost only when sound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An arc is a transition, marked with its rate. A short arrow marks where the system starts, and the states in which it has failed are hatched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An elasticity is the change of a measure, in per cent, for each per cent that a parameter grows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An element may be restored {l} times, and failure {p} ends its life. One life has the density {f} and the survival function {survival}; the time to failure {i} has {f_i} and {survival_i}. The readiness {K} is the probability that the life has not ended by {tau} and that no failure comes in the next {y}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An exercise sheet and a worked key for each variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An inspection every {period} {unit} makes the moves that are drawn dashed: {moves}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An inspection moves a state to another one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An open document. To have it in the report, add a copy of it as a case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answers, sheets and keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arcs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ask next time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the model's values it is off by {percent} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {zero}, each {transform} becomes {time}, the mean time spent in state {i} before the first failure. The MTTF is their sum:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Availability A</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Availability PA(t)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Availability {a}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Average unavailability, PFDavg: {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bend arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bend the arc, or slide the rate along it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blocks in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel, or select nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled: only some of the files are written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chance alone puts about one point in twenty outside, and neighbours tend to go together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change a count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change a law</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change a limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change a rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change a state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change an arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change inspection period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change marking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change source…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change target…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the conditions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the report's options</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the restoration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the time unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changing each parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Character {position}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Characteristic equation and its roots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chebyshev series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check on the plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a reference, and a folder of .sojourn files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click here for a first component and add to it with the buttons, or type the structure below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close this tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed forms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed forms do not cover periodic inspection; the numeric results do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cold standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns {left} to {right} of {matrix}:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparing with the reference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Component</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Components</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Components not listed: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compute again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computed points inside the band: {inside} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy all the numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy as ASCII for programs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy as LaTeX</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy as MathML for Word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy as a picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy as plain text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy it with its headings from a spreadsheet or a document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy or export it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the diagram as PDF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the diagram as PNG</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the diagram as SVG</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the diagram as TikZ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the formulas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the system as MATLAB code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the system as Python code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the whole table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of each firing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ctrl+Shift+arrows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ctrl+arrows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damage arriving as a Poisson flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damaged but working:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete a parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete the parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete the selected cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete the selected rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of the time to failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diagram as a picture…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Difference equations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Digits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distribute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distribute horizontally</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distribute vertically</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Do not snap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Don't save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click a state, arc or note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click the paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click to add a state. Drag from its rim to draw an arc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click to rename it in every rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downtime by failed state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downtime per year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downtime per year, in hours: {hours}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag an arc or its rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag an end of the selected arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag from a state's rim</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag on the paper; Shift+click</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag to draw an arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag to vary {name} on a logarithmic scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw a new table from ranges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw an arc, to a state or to a new one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw as one state those that differ only in which of some like units have failed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw the closed form of PA(t) over the numeric curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing variants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Duplicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Duplicate the element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each arc at a state gives one term in the derivative of its probability: the rate of the arc times the probability of the state that it leaves, with a plus if it comes in and a minus if it goes out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each failed unit has a repairer of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each transform is split into partial fractions, one for each pole:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Economic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit its marking, rate or text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit marking, rate or text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit the cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elapsed τ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elasticities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elasticity of MTTF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elasticity of unavailability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element {name} is not in the structure: it counts in the product's life, not its readiness.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element {name}: states by the number of failures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element {name}: the accuracy of 1e-6 is not assured. The relative error may reach {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element {name}: the key “{key}” is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Eliminating states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End of the time axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End of the time range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End of the time range. Leave it empty to have it chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enlarge or restore this panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter or F2 in a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equations are written for models that are small enough to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Esc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Esc twice, then Tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Estimated relative error: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exact values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example course</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example scheme {scheme}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exercise sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export or copy the plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the picture…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the plot…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failure density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failure frequency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failure of the product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failure rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures are too rare for this simulation to see: {failed} of {runs} runs failed. It neither confirms nor refutes the computed curves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Figure {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Files that exist already: {count}, such as {name}. Replace them?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find on this page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find the fewest restorations that give each group this γ-percent residual life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the readiness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the residual life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Findings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit the diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Follow the system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Following the curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a group of {m} like elements, the γ-percent life solves {life}, and the γ-percent residual life solves {residual}. The customary estimate for the product is the least over its groups. That is optimistic: the exact value solves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For example: series(A, parallel(B, C), vote(2, 3*D))</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Formulas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From any operable state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From its value at the start, {pa} tends to the steady-state availability {a}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From state {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the given start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From which state?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full solution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GTH elimination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gauss–Seidel iteration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gauss–Seidel iteration with aggregation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generate from the blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generate the state diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generating states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gesture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give each scheme a model to see its answers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the states rewards or the arcs costs in their tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go to state…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go to which state?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Goal seeking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hazard and rewards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hazard rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Homework: parts (a)–(e), from two starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizons y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot, warm and cold standby compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hours down per year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hours per year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a marking, a bar over a component means that it has failed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a standby the first operable branch works, and the units of the others fail at their standby rates; switching is instant and perfect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In numbers, the mean times are:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In numbers, the probabilities are:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In parallel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In symbols this is too long to work out, so it is given with values put in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In symbols this is too long to work out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the long run each {function} tends to a constant {limit}, so the derivatives become 0. One equation follows from the others: it is struck out, and the sum of the probabilities takes its place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the matrix form, {matrix} stays and the right side becomes:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Insert or Delete in a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspection period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspection period: {t} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspections are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is too long to read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Iterating to the steady state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its blocks and states, with these rates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its {percent}% life from new is {exact} {unit}. The customary estimate is {customary} {unit}, limited by the group {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep my version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keys {keys}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kolmogorov</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kolmogorov equations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LaTeX source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Laplace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Laplace system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Laplace transforms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest difference from the numeric PA(t): {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Law</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Law of a life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lay out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lay out left to right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lay out top down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave the canvas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Let the inspection move every state to the start state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Let {load} be the time to failure {i} of the whole product, and {strength} the element's life. The unconditional readiness weights term {i} of the readiness by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Let {p} be the probability of state {i} at time {t}. A short time {step} later the system is in that state if it was there and has not left, or if it has just come from another state:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life from new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life not ended</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit p</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit the repair crews to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load and strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load from disk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load it again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load law</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Logarithmic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long-run reward rate: {rate} per {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest period for PFDavg ≤ {target}: {t} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower the priority of the component chosen in the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF = {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF when failures are rare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF, any operable start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF, {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MTTF: {t} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maintenance is due at the very start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maintenance periodicity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make it two out of three copies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a new state {id}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mark as failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mark as operable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mark failure rates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Marking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Matrix form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean availability up to t = {t} {unit}: {mean}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean before truncation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean down time (MDT)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean down time, MDT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean of the logarithm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean over 0…t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean sojourn times before the first failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean time between failures, MTBF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean time to failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean time to failure, MTTF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean up time (MUT)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean up time, MUT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meaning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merge like units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merging is exact: it saves states and changes no measure of the system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimal restoration leaves the hazard rate as it was. With {definition}:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minus the sum of its row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move by one pixel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move it one place back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move it one place on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move label</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move the selection, shape the selected arc, or pan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near the allowed level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New variants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New variants…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No element runs out of restorations, so the product's life has no end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No files yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No form in symbols was found that holds at the model's values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No period keeps PFDavg within {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No periodicity follows from these states.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No rate depends on a parameter, so there are no elasticities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No state is marked as failed, so the system never fails:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No state is marked as operable, so the system has failed from the start:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No unit fails while the system is down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No value of {name} gives {measure} = {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is repaired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Now the system starts in any of its operable states, each as likely as the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbering, layout, spelling and merging of like units make no difference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numeric method: {method}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One repairable item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only forms in symbols are given, because there is no value for {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the time before the first failure counts. So the equations of the failed states are struck out of the Laplace system, and so are the remaining terms in their probabilities. The brackets of outgoing rates stay whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the values change; the diagram is yours to draw</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a table of variants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open as a state diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open this scheme's model in a tab of its own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operable or failed (F)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other elapsed times for which readiness is plotted, with semicolons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Otherwise each failed unit has a repairer of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PA(t) and R(t)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PDF document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PDF drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PFDavg by period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PFDavg stays within {target} however long the period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PNG picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PRISM or Storm transitions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameter sweep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameter:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Partial fractions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paste a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Periodic inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Play one history on the diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Play or pause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Play: shade the states by their probability over time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plot the readiness of the whole product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point unavailability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points of the sweep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Previous document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probabilities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probabilities below {floor} are not resolved: their digits may be wrong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability of the chosen states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability that it comes first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Product formula</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Product, customary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Product, exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Products too long to read are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R(t) in symbols</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raise the priority of the component chosen in the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random history</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate matrix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rates and start probabilities whose value is 0 are left out of these formulas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readiness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readiness K(τ, y)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readiness of the product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readiness of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reattach arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reattach it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recommended periodicity: {t} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redo: {step}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reliability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reliability R(t)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reliability of a repairable system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reliability: the probability of no failure so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove a life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove an element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove the element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove the inspection from the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove this life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename a component</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename a parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename a state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename an element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename the parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Renumber</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Renumber in reading order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair crews</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair crews: {count}, given to the components in the order listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair crews: {count}, shared evenly among the failed units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair policy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reset arc shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reset the panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual life of an airborne radio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual life of one element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual life of the product and of each group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual life of the product and of its shortest-lived groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual operating time, to the next failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restoration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restorations allowed: the least of these limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restorations needed for {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restore everything</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reverse arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reward over 0…t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reward per time unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reward rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rewards and costs are entered in the tables of states and of arcs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right-click a formula, a table or a plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right-click to copy the form in symbols.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right: {count} of {total}. Double-click a file to see its findings on the diagram.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roots and partial fractions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roots meet at the model's values, so the limit form is given, with values put in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roots meet at the model's values, so the limit form is given. It holds while {conditions}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round numbers are drawn from these ranges. No two variants get the same answer, and the same seed gives the same table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows {top} to {bottom} and columns {left} to {right} of {matrix}:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runs:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runs: {runs}. Seed: {seed}. Runs with a failure: {failed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SVG drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the answers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the answers…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the changes to “{name}” before closing it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the course</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the course…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scheme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scheme {scheme}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Schemes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Searching in higher precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second parameter:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sections:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seeking the value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select several</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the group that holds it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the nearest state that way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the next or previous state, arc or note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the state with that number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensitivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several arcs join these states. Change them in the table of arcs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shade the states by their probability at a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the downtime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift+Enter starts a new line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift+arrows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortcuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulating</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snap to grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sojourn T, {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sojourn did not close properly, and these documents had unsaved changes:

{names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sojourn model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solution in time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solving the Laplace system gives each {p}:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some roots lie close together and their terms nearly cancel. More digits are shown, and the ASCII text is a numeric series that does not cancel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Something went wrong inside Sojourn. Your documents are still open and can be saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sound, damaged, failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sound, damaged, failed, with restoration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Space+drag or middle-drag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation before truncation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the logarithm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standby rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start as the model says</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start here (S)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start in any operable state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start in state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start probability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start probability…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start with typed probabilities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>State</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>State diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>State diagrams of repairable systems, with their equations, availability and MTTF. MIT licence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>State probabilities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States that differ only in which of some like units have failed are merged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States, in order: {ids}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {count} (with merging: {other})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {count} (without merging: {other})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {count}; without merging: {apart}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {states}, of them operable: {operable}. Arcs: {arcs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>States: {states}. Arcs: {arcs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stationary mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stationary {percent}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steady state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steady-state availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steady-state probabilities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stepping through time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storm explicit model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strike out the failed states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Studies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survival</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survival, {horizon}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sweeping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>System</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tab, Shift+Tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tab-separated table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take a variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take a variant…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take the rates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take the scheme too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take variant {key}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target PFDavg:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tasks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Technical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ten of twelve different generators: too many states to draw</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Laplace transform turns each derivative into {image}, and the equations become algebraic:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Laplace transforms in symbols</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The MTTF in symbols</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The MTTF is finite but above 1e308, the largest number that can be shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The MTTF is infinite: failure may never come.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The MTTF is infinite: failure may never come. The probability that it does is {probability}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The answers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The answers are written to {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The answers, sheets and keys are written to {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The arcs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The availability is the sum over the operable states:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bundled schemes are examples only, to be replaced by your course's own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The canvas holds at most {states} states and {arcs} arcs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cases side by side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chain has several closed classes, so A depends on the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The check was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The clipboard does not hold a piece of a diagram.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The closed forms appear here as you draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column for each parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column for each parameter:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The components</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The computation was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The course is saved in {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The curve is so flat here that the time is known only to a relative error of {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The curves appear when the model has numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The density and the hazard rate leave out failures that an inspection itself causes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diagram has several closed classes, so these equations have many solutions. Each class is weighted by the probability of ending in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diagram has the rates of variant {key}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diagram is on the clipboard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diagram is too large to be read on a page. The table of rates lists every arc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diagram uses no parameters yet, so it gets the row's rates under their own names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The equations appear here as you draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file was changed on the disk and cannot be read: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The folder of diagrams to check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The form in symbols</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The given start is already equally likely in any operable state, so the solution is the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The graph is birth–death: each probability is the first one times the forward rates over the backward rates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The initial conditions are:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inspections keep the probabilities going round, and not every period has been searched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inverse transform of each fraction gives one term of {p}:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The largest acceptable average unavailability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The law of the time between failures of the product:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The law of the time between failures of the whole product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The laws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The laws; Φ is the standard normal distribution function</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leading term, for {rates} much smaller than the other rates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longer entries are written by name:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The marking, such as A !A B, where !A is a failed A. To change the number, use F2 instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The matrix is too large to print. Its rows are the coefficients of the equations above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The matrix {matrix} is:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean time to the first failure is:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measure hardly changes here, so the value is known only to a relative error of {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model is too large to draw or to write out, so it is solved in numbers alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model of scheme {scheme}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model was not saved, and the file is as it was: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The models have different time units, and their times are not converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pasted rates were per {theirs}; here they count per {ours}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point availability {pa} is the probability of being in an operable state:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The present period meets the target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The present period misses the target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probability of starting in this state.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probability of the γ-percent times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The product formula gives the same probabilities:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The product has served for {elapsed} {unit}, and {gamma}. Restoration takes no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The product's readiness is its structure function at the readiness of the elements, each name standing for its whole group in series.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The product's {percent}% residual life is {exact} {unit}. The customary estimate is {customary} {unit}, limited by the group {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The product: the accuracy of 1e-6 is not assured. The relative error may reach {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rate, such as 2λ. Type 2λ; μ for both ways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reduced graph: the failed states and the arcs that leave them are faded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reference diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reliability block diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reliability block diagram of scheme {scheme}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reliability {r} is the same sum when no failed state is ever left:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The report is written to {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The residual life has this survival function and this mean:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roots of the characteristic equation are the poles of the transforms:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The schemes that were set up here will be forgotten. Their files are not touched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search ran from {least} to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sheet “{name}” repeats variants of an earlier one and was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The solution is:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The state diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The state diagram differs from the one these blocks give. All results are those of the state diagram.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The state diagram has changes made by hand. Replace it? You can undo this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The state diagram is not yet the one these blocks give.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The state's number or name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The states whose probability is compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The states whose probability may reach the level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The states whose probability peaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The steady state in symbols</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The steady-state equations hold no initial conditions, and they have only one solution. So the availability is the same as before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The structure is {structure}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The symbolic work ended early, most likely for lack of memory.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The symbolic work needed more than its {size} MB of memory.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The symbolic work took longer than its {seconds} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The system is the same as before, with new initial conditions:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table, with a file for each scheme beside it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terms of this sum nearly cancel: it needs all the digits given, more than double precision holds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time already served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time between inspections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times ahead for which readiness and survival are given, with semicolons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unknowns and the right side are:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value is negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The whole system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The γ-percent residual operating time solves {equation}, and the mean one is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their sum is:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Theme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Then repeat (b)–(e) with the start equally likely in any operable state.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no numeric results: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no closed form of PA(t) to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no curve to export.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no inspection yet. Give its period, and say in the table where it moves each state.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory for this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These elasticities come from differences in double precision: each may be off by about 1e-9.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These equations leave out the inspections, which the numbers take into account.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These parameters keep the values they have here: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This could not be computed because of a fault in Sojourn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is not certain: the answer turns on differences too small for Sojourn to see here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is too large to show. Right-click here to copy it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This may be too many to solve: the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This model has too many states to plot each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This model is not drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This model is not drawn. It is being solved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This model is too large for closed forms, which are made for up to {count} states.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This model is too large to draw, but it can be solved. States: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This model is too large to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This state is never left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TikZ code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time between failures (MTBF)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time is in {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time of the peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times are in {unit}, and rates in 1/{unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title of the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To six decimals, the steady-state availability is:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To which state does an inspection return this one?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To which state?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To which state? Enter alone makes a new one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few runs are down at any one time to check the unavailability. Take more runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too many to draw, but the model is solved all the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too many to solve: the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total reward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total reward up to t = {t} {unit}: {total}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transforms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Try again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying other periods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two different units in parallel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two identical units in hot redundancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type a number to give it a value, or an expression to replace it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Typesetting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unavailability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unavailability depends most on {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unavailability depends most, and equally, on {one} and {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unavailability {u}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unavailability, log scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconditional readiness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Under full restoration, with lives of mean {mean} and standard deviation {sd}, these tend to their stationary values as the limit and the elapsed time grow:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo: {step}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units fail while the system is down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units go on failing while the system is down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unreliability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unsaved table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unsaved work could not be read. What is left is in {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unsaved work is not being backed up: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Until t =</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untitled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untitled {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the block diagram of scheme {scheme}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values of the point availability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values over time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variant {key}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variant {variant}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variants answered: {count} of {total}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variants that had become dates were read back: {date} as {key}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warm standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weibull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What it does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What was finished is given; the rest is in numeric form or left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wheel or pinch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When failures are much rarer than repairs:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where roots are numbers, so are the coefficients: such a form holds at the model's values only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the form in symbols is too long to read, the numeric form stands in its place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which parameters and which failed states matter most</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With inspections, {a} is the long-run average of the availability:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With inspections, {pa} varies about its long-run average {a}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no restoration the first failure ends the life:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With so many states, here and below the formula is printed for the first of them alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the inspections, the long-run averages of the probabilities are:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the inspections, the mean times are:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {q} for the matrix of rates, the system is:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without an answer: {count}. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Word document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worked key</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write T for P(s), and set s = 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write each value as NAME = VALUE, with semicolons between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write over it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write sheets and keys…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom at the pointer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>[struck: {equation}]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a chain too large to draw cannot be saved as a model file; use .drn or .tra</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a chain with an inspection may have at most {count} states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a closing brace is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a closing bracket is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a component or a block is expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a component's name is one word that begins with a letter, such as A or pump2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a digit is expected after the comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a down state is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a logarithmic range cannot hold 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a mean time in this chain is too long (above 1e200) to be found at this size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a model of more than {count} states is not drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a name in the structure is a letter, then letters, digits or _</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a name is expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a new one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number or a name is missing at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number or an expression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a parameter can be varied only once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a power must be a whole number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a state diagram is drawn for at most {count} restorations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a state needs an id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a structure may have at most {count} characters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a structure may have at most {count} units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a subscript is expected after “_”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a subscript may hold only letters and digits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a sweep must have from 1 to {count} points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a table may have at most {count} cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a time must be between 0 and 1e150</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a value must be 0 or between 1e-150 and 1e150 in size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a vote among unlike blocks may have at most {count} of them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a vote begins with how many must be operable, as in vote(2, 3*A)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number is expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number of crews, or null</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>about {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all in series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>allowed level {level}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also without an answer: {keys}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an element needs a name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an expression may have at most {count} characters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an inspection needs a diagram that is small enough to draw</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an object in braces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an opening bracket is expected after “{text}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an operable state is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>any operable state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>arc {source} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at character {position}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at {values}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>both are the standby rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>brackets may nest at most {count} deep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>by priority, in the table's order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cannot be read: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cannot read “{text}” at character {position}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cannot write {path}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>choose a reference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cold standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column {column}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column {letters}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>component {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>differs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>division by zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>drawn by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>element {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>entry {number} of “{key}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>every section that this model has is switched off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>every {period}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expected NAME=FROM:TO:COUNT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expected a whole number from {least} to {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expected {kind}, found “{value}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>exponential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>failure rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>failure rate of {component}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>for example: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from any operable state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from state {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from {source} at rate {rate}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>functions such as {name} cannot be used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gamma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>give one of: {choices}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hot standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>incomplete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>incomplete restoration takes a list “laws”; the others take one “law”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no failure rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its life reaches beyond 1e300, the largest time that can be held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>k out of n</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>law {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {line} has fewer cells than others, and spaces do not show which are empty: separate the cells by tabs or semicolons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {line}, column {column}: this is not valid JSON ({reason})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {line}: a quotation mark is never closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lognormal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>longest period {t}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>matrix exponential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>minimal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>more than 10¹² failures come before the elapsed time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>more than {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>more than {count} units and blocks would have to be told apart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>must be a probability between 0 and 1, such as 0.9 for 90%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>must be a whole number from {least} to 10⁹, and is {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>must be above 0, and is {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>must be at least 1e-9 of the mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>must be between {low} and {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>must not be negative, and is {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no answer can be given at t = {time}: no method converges on this chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no answer can be given: iteration does not converge on these {count} states, and they are too entangled for elimination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no arc leads from {source} to any of {target}; expected {expected} in all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no column found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no column found: choose one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no column of the table is matched to {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no law is given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no state is marked as failed, so the system never fails</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no state is marked as operable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no states are chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no value is given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no variants were found: expected rows of numbers under headings like Variant, λ_A, μ_A</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none is enough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not repaired</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nothing is written</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>numbers are cut in two at their decimal commas: separate the cells by semicolons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one or two parameters can be varied</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>only a diagram small enough to be drawn can be checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>only an element with exponential lives has a state diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>operable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>parallel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>parameter {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>parameters are defined by each other: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>present period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>priority or shared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rational Krylov projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>repair rate of {component}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>row {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>same name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>say how the copies are joined: series({copies}) or parallel({copies})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scheme {scheme} needs a range for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shared among all failed units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>simulated, with a 95 % band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sparse GTH elimination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>standby failure rate of {component}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>state {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>state {id} is marked down; expected operable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>state {id} is marked operable; expected down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>state {id} should not be there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stays</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>such as 5.1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>target {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the arc {source} → {target} is missing; expected rate {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the arc {source} → {target} should lead to {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the arc {source} → {target} should not be there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the arcs {source} → {target} add up to {rate}; expected {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the blocks give too many arcs: {count}; the limit is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the blocks give too many states: more than the limit of {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the blocks give too many states: {count}; the limit is {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the chain is too large to write out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the columns have different units, and “{unit}” is not known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the cost of {arc}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the diagram has no states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the elapsed time is too far beyond its life for a residual life to be computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the extension “{extension}” is not one of: {known}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the failure rate of component {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the file has format {version}, which needs a newer Sojourn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the file is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the file is larger than the limit of {size} MB</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the inspection has period {period}; expected {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the inspection is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the inspection moves other states than expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the inspection should not be there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the key “{key}” is given twice with different values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the law of the sum of these lives cannot be computed reliably</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the level must be a probability, from 0 to 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model has no block diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model has no inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model has no parameters: write a rate as a name, such as λ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model has no “life” section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model's own value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the name {name} is reserved: s is the Laplace variable and t is time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the number is too large or too small to compute with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the number must be at least 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the number of variants must be from 1 to {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the only rate of its kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the parameter {name} has no value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the period must be above 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the process for closed forms cannot be started: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the process for closed forms ended as it started</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the range of {name} must run from a number above 0 to a greater one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the ranges are too narrow for variant {key} to have answers of its own, with standby rates no greater than working ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the rate {rate} is negative: {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the rates use {name}; expected {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the reference has no states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the repair rate of component {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the reward of {state}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the scale or unit in the heading “{text}” is not understood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the scale or unit in “{text}” is not understood: give it in the headings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the standby rate of component {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the start is any operable state, but no state is operable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the start is {start}; expected {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the start probabilities sum to {total}, not 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the start probability {text} is negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the table has no column “{text}”; it has {titles}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the table has no variant “{key}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the table is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the table is too large for a spreadsheet: save it as .csv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the target must be above 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the target must be above 0 and below 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the time must be above 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the time range must end after 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the vote needs {needed} operable, out of only {size}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the workbook is too large to read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there are no elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there are several closed classes ({classes}), so A depends on the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there are too many events to simulate: take a shorter time or fewer runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is a component {name} already</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is a parameter {name} already</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is an element “{name}” already</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no component “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no element “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no format {version}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no parameter “{name}”: the model has none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no parameter “{name}”; there are: {known}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no state “{id}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there may be at most {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this bracket is never closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this chain is too large and too stiff to follow its curve to the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this is an old or protected Excel file: save it as .xlsx or .csv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this is not a text file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this is not an .xlsx workbook, or it is damaged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>truncated normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>two states have the id “{id}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>type one, or choose a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>typed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>typed; cold standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>uniformisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>up to {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>variant {key}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>variant {key} is given twice: {first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>warm standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>with a load law, a limit is at most {count}, or none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>with no limit on restorations there is no last state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>worked out from other parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{arc} has no rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{arc} has rate 0, so it never fires</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{arc} is a loop and changes no probability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{caption} (rows shown: {shown} of {count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{column} (cells × {scale})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{curve}, lower bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{curve}, upper bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: a table is saved as .csv, .tsv or .xlsx</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{folder}: there are no .sojourn files to check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{methods}; relative error within {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} = {value} gives {measure} = {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} first reaches {p} when t = {t} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}, just before the inspection at t = {t} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no value yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} in symbols</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is needed, and its cell in column {letters} is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} jumps past {p} at the inspection at t = {t} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} never equals {p}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} peaks at {p} when t = {t} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} — Sojourn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} exists and differs from the example; choose another folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{percent}% life of the groups and the product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}: the scheme's number is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}: the variant's number is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{source} → {target} has no rate; expected {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{source} → {target} has rate {rate}; expected {expected}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{state} cannot be reached from the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{word} is not a number that JSON allows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ΣPᵢ(t) = 1 to within {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{key}” is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{key}” is not a key of the life section, and is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{key}” is not known; is it “{meant}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” changed on the disk and was loaded again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” exists already. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” is no longer on the disk. Save to keep it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” is not one of: {known}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” was changed by another program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” was changed by another program. Write over it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” has two readings: the cells may be multiplied or divided by {factor}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” has two readings: write h or year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” has two readings: write {first} or {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is a date: format the cell as text and type the number again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is a formula that was saved without its value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not a name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not known here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not one of: {choices}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not series, parallel, vote or standby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is out of place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>✓ The diagram is equivalent to the reference.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
