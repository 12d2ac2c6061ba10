# Where a figure stands on its grid.
band: That band is {band}.
end: The scale ends at {value}, which scores {points}.
line: Within its band the score runs evenly from {first} at {low} to {last} at {high}.
strip: "{label} is {value}, in the {name} band: {band}."
step: "{value} is step {step} of {steps} on the scale, counting from the best."
