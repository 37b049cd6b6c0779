package tables

import (
	"slices"
	"strings"
)

// innerName returns the Hot of "P(Hot)", "p(Hot|…)", "p(…|Hot)", "from Hot" or "to Hot", or else nothing.
func innerName(name string) string {
	first, rest, _ := strings.Cut(name, " ")
	if isOneOf(strings.ToLower(first), "from to") {
		return rest
	}
	if !strings.HasSuffix(name, ")") || !strings.HasPrefix(name, "P(") && !strings.HasPrefix(name, "p(") {
		return ""
	}
	outcome, given, _ := strings.Cut(name[2:len(name)-1], "|")
	if strings.Trim(outcome, "….· ") == "" {
		return strings.TrimSpace(given)
	}
	return strings.TrimSpace(outcome)
}

// unwrapNames keeps only the inner names of rows or columns, if all of them have one.
func (d *document) unwrapNames() {
	for _, g := range d.grids {
		for _, names := range [][]string{g.rows, g.columns} {
			if len(names) < 2 || slices.ContainsFunc(names, func(name string) bool { return innerName(name) == "" }) {
				continue
			}
			d.note("Took “%s” as “%s”, and the names beside it likewise.", names[0], innerName(names[0]))
			for i, name := range names {
				names[i] = innerName(name)
			}
		}
	}
}

// splitCombined parts a table that holds both transitions and emissions, as
// Eisner's spreadsheet does. One side names the states, and the other names them and the symbols.
func (d *document) splitCombined() {
	tables := slices.DeleteFunc(slices.Clone(d.grids), (*grid).isVector)
	if len(tables) != 1 || tables[0].rows == nil || tables[0].columns == nil || tables[0].role != noRole {
		return
	}
	whole := *tables[0]
	if len(whole.columns) > len(whole.rows) {
		whole.transpose()
	}
	states := indexOf(whole.columns)
	outcomes := indexOf(whole.rows)
	transitions := &grid{role: transitionRole, line: whole.line, columns: slices.Clone(whole.columns)}
	emissions := &grid{role: emissionRole, line: whole.line, columns: slices.Clone(whole.columns)}
	for i, name := range whole.rows {
		part := emissions
		if states.has(name) || isStopName(name) {
			part = transitions
		}
		part.rows = append(part.rows, name)
		part.cells = append(part.cells, whole.cells[i])
	}
	if len(emissions.rows) < 2 || outcomes.count(whole.columns) < 2 {
		return
	}
	transitions.transpose()
	emissions.transpose()
	*tables[0] = *transitions
	d.grids = append(d.grids, emissions)
	d.note("Parted the table at line %d into transitions, and emissions of %s.", whole.line, list(emissions.columns))
}
