frame: {skip: Skip to the content, places: Workbench, pages: Pages}
refused:
  title: This cannot be shown
  recover: Open the unsaved edits that this browser has of it
  back: Back to the issuers
  elsewhere: The workbench answers only its own pages, at the address that whynotch serve printed.
  no-token: Open the whole address that whynotch serve printed. It is new each time the workbench starts.
  outside: “{name}” is not a file in the workbench's folder. Hidden files, and links that lead out of it, are not opened.
  unreadable: The workbench could not read what was sent. Reload the page, and try again.
  empty: “{name}” is empty. If it is still being downloaded or saved, wait and drop it again.
  too-large: That is past the limit of {limit} bytes at once.
  disk: "A file in the folder could not be reached: {why}."
  read-only: "Cannot write in the workbench's folder: {why}."
  unreachable: >-
    The workbench did not answer. If it has stopped, start it again and open its new address. This browser keeps your
    unsaved edits.
home:
  title: Issuers
  empty: Start a case
  empty-about: This folder has no cases yet. Each one that you start is an ordinary file in it.
  issuer: Issuer
  outcome: Indicated outcome
  forward: Forward view
  rating: Assigned rating
  sign-off: Sign-off
  note: Outcomes are those that the methodologies indicate for the cases as saved. They are not credit ratings.
  needed: {one: One input still needed, other: "{count} inputs still needed"}
  wrong: {one: One thing to put right, other: "{count} things to put right"}
  no-paper: No paper yet
  other: "Its paper is not of the case as it now stands:"
  other-outcome: "Its paper, with {outcome}, is not of the case as it now stands:"
  troubles: Files that need a look
  unsound: "{file} does not pass as an intact paper."
  drop: Drop files here
  drop-about: One company's FERC Form 1 filings (.xbrl), a workbook, a case, or a paper with its sign-offs.
  choose-files: Choose files
  filing-under: A filing starts a case under
  working: Reading…
  not-for-here: This is not a filing, a case or a paper. A sign-off is dropped together with its paper.
  new: Or begin with a blank case
  methodology: Methodology
  start: Start the case
  examples: Try an example. It is copied into the folder.
page:
  company: Company
  figures: Figures
  judgements: Judgements
  more: More inputs
  overrides: Overrides
  forward: Forward view
  what-if: What if…
  scenarios: Scenarios
  narrative: Narrative
  committee: Committee
  scorecard: Scorecard
  paper: Paper
panel:
  title: Outcome
  no-outcome: No result yet
  to-do: {one: One thing to do, other: "{count} things to do"}
  needed: Still needed
  needed-tag: Still needed
  wrong: To put right
  mark: How are the numbers in this case written?
  triggers: Nearest triggers
  no-triggers: No single change moves the outcome.
field:
  add: Add
  remove: Remove {name}
  clear: Clear
  clear-one: Clear {name}
  reason: Reason
  reason-for: Reason for {name}
  source: Source
  source-of: Source of {name}
  details: Sources
  details-of: Sources of {name}
  series: First; second; …
  lines: One on each line.
  kept: Kept as the file has it
parts:
  one: "{name}, part {number}"
  label: Name of the line
  amount: Amount
  adjustment: Adjustment
  start: Build it up from parts
  add: Add a part
grid:
  period: Period
  money: Money in {currency}, {units}
  add: + {period}
  how: >-
    Paste a block from Excel into any cell, with or without its labels and periods. A heading can be retyped as {labels}.
paste:
  done: {one: Pasted one cell., other: "Pasted {count} cells."}
  unknown: Left out {names}, since no yearly input has such a name.
  twice: Nothing was pasted, since two columns are headed {period}. Copy one column for each period.
  spare: {one: Left out one cell that has no row or period., other: "Left out {count} cells that have no row or period."}
list:
  item: "{name} {number}"
  add: + {name}
  held: The company held
  open: Open
  open-held: Edit {name}, which is written out in this case
  or-here: "Or write its case here, under:"
more:
  about: The rest of the methodology's inputs. Most cases need few of them.
  others: Other inputs
  find: Find an input
  given: "{count} given"
overrides:
  about: Replace a result that the rules work out. The paper gives your reason, and the outcome without the override.
  value: In its place
  choose: Choose a result
  scored: In the scored period
  supplied: Results that the case supplies
  waivers: Tests of scope to set aside
forward:
  about: The same rules, on the forecast periods. Add those under Figures, as 2026F.
  none: This case has no forward view, since it does not have forecasts beside its reported periods.
  judgements: Judgements that you expect to change
  other: Choose another input
  as-now: "As now: {value}"
what-if:
  name: What-if
  about: Try a change. It is not saved unless you keep it. A percentage scales a figure in every period, so 85% is a fall of 15%.
  outcome: What-if outcome
  beside: "Against {start}: {gap}"
  scored: the case as scored
  forward: the forward view
  keep: Keep as a scenario
  reset: Reset
scenario:
  about: Named changes that the paper shows beside the outcome.
  name: Name of the scenario
  new: Name of a new scenario
  add-one: Add a scenario
  reason: What it supposes
  base: Start from
  as-scored: The case as scored
  how: Kind of change
  scale: Scale
  add: Add to
  set: Set
  choose: Choose an input
  every-period: In every period
narrative:
  about: Your own paragraphs, under any headings. The recommendation goes on the paper's first page.
  heading: Heading
  other: Another heading
  points: Points for review
  points-about: Whatever a reader should check. The paper prints each one.
  point: Point
committee: {comparisons: Previous review and peers, peer: Peer, considerations: Other considerations}
scorecard:
  about: As the paper will show it, once the case is complete.
  ask: Ask why, or why not
paper:
  not-ready: There can be no paper until the case is complete. The panel lists what is left to do.
  brief: Leave out the annex
  sign-off: Put it up for sign-off
  sign-off-about: This saves the case, and writes its paper into the folder. The paper then opens, to be read and signed.
  file: Save the paper for signing
  file-word: Save it in Word instead
  download: Download a copy
  download-about: Of the case as it stands here, saved or not.
edit:
  misfit: This edit no longer fits the case. Undo it, or discard your edits.
  nothing: Change something first.
  unnamed: Give it a name.
  taken: The case has “{name}” already.
  numbered: The case names {name} by its number, which would change. Remove that override or change first.
  no-case: This file does not hold a case.
save:
  save: Save
  copy: Save as a YAML copy
  undo: Undo
  discard: Discard
  discard-ask: Discard your unsaved edits?
  saved: Saved
  edited: Unsaved edits
  restored: Your unsaved edits have been restored.
  not-yaml: This file is never rewritten. Saving puts your edits in a YAML copy beside it, which you then work on.
  is-signed: This file is signed, and is never changed. Saving puts your edits in a copy beside it.
  copy-first: Save your edits as a YAML copy first, so that the paper comes from a file in the folder.
  first: Save the case first.
  changed: Nothing was saved, because the file has changed since you opened it. Choose what to do at the top of the page.
  cannot-patch: >-
    Nothing was saved, because this file is laid out in a way that could not be changed without disturbing the rest.
    Your edits are kept. Undo the last, or make it in a text editor.
conflict:
  changed: "**This file was changed elsewhere after you opened it.** Your edits are kept here, and nothing is overwritten until you choose."
  gone: "**This file has been removed, or can no longer be read.** Your edits are kept here."
  where: Changed in the file
  was: Was
  now: Is now
  clash: You changed this too.
  merge: Keep both sets of changes
  merge-over: Keep both, with mine where they clash
  copy: Save mine as a copy
  discard: Discard mine
review:
  paper: Paper
  case: Case
  checks: Checks
  ask: Why and why not
  compare: Compare
  history: History
  changed: This file has changed. Reload the page.
  not-shown: A file of this kind cannot be shown here. Read it before you sign.
  download: Download the paper
  download-sign-offs: Download its sign-offs
  listed-here: Names are checked against this folder's own list.
  about-list: What that proves
  see-checks: See the checks
  sign: Sign this paper
  cannot-sign: A what-if, or a paper that fails a check, cannot be signed.
  role: Role
  as-listed: As listed
  no-key: No key yet?
  comment: Comment
  approve: Approve
  reject: Reject
  say-why: Say in the comment why you reject it.
  whose: Type your name. The folder's list of signers does not have this key under one name.
ask:
  as-saved: These answers are about the case as it is saved.
  why: Why
  why-not: Why not
  outcome: The outcome
  in: In which run
  explain: Explain it
  explain-not: Explain why not
  affects: What it affects
  outcomes: Another outcome
  rules: A rule or exception that did not apply
  starting-from: Since
  no-others: The folder has no other review of this issuer. Drop its paper on the home page, and it will be offered here.
  papers: Open a paper
  no-papers: The folder has no intact paper of this issuer.
verify:
  title: Verify a file
  drop: Drop a paper here
  about: >-
    Drop its .signoff file with it, if it has one. Names are checked against this folder's list of signers. Nothing that
    you drop here is kept.
  require: Require the approval of
  again: Check again
keys:
  title: Keys and signers
  make: Make a key
  about: >-
    A key is a small file that you sign with. It is downloaded, locked by your passphrase. The workbench keeps neither,
    and a passphrase that is forgotten cannot be recovered.
  name: Your name
  owner: Its owner's name
  passphrase: Passphrase
  its-passphrase: Its passphrase, if it has one
  again: The same again
  file: Key file
  list-me: Add me to this folder's list of signers
  download: Make and download the key
  differ: Type a passphrase, and the same again.
  made: Your key has been downloaded as {file}. Keep it where only you can read it, and not in this folder.
  line: "If your firm keeps its own list of signers, send its keeper this line. It is not a secret:"
  signers: This folder's signers
  nobody: Nobody is listed yet, so the names on sign-offs are unconfirmed.
  proves: >-
    This list, the file {file}, ties each name to one key. So it shows that sign-offs under one name came from one key.
    **It does not prove who holds that key**, since anyone who can write in this folder can add any name. For that, check
    each key with its owner, or use a list that your firm controls.
  existing: List a key that exists already
  existing-about: Choose your own key, or the public half (.pub) of someone else's.
  add: Add to the list
  damaged: This public key is damaged.
  taken: The list has this name or this key already. Use another name, or ask its keeper to change the file {file}.
