"""The values behind the names that packs use, as columns with one row for each element.

Every key of the project file is a fact already (`stated`). To add a derived one, declare it in rules/facts.yaml, and
write its function in the first of these modules that fits:

    solved      it differs from one load case to another
    measured    it is measured on the drawn floors
    neighbours  it is a sprinkler's, bounded by its neighbours on a floor with no outline
    levels      it is a height that the elevations of the nodes show
    uses        it is of what a room or a zone is used for
    zones       it is of a zone
    pumps       it is of a pump
    supplies    it is of a supply or a hydrant
    supports    it is of what a brace holds
    pipework    it is of a pipe, valve, node, sprinkler, hose or any other element

Then enter the function under the fact's name in a table at the foot of that module, where `provider` looks it up. That
is `FACTS`, or `NETWORK_FACTS` if it needs the nodes, pipes and supplies, or `FUNCTIONS` if it takes an argument.
`solved` says where its own go. The tables of all but `solved` and `zones` are merged, so a name may be in only one
of them. Name it in `OF_HEIGHTS` too if it rests on the elevations, which a drawing may leave open.
"""
