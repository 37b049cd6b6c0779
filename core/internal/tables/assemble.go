package tables

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
)

// assemble makes a model of the grids.
func (d *document) assemble() (*Tables, error) {
	d.dropSums()
	d.unwrapNames()
	d.splitCombined()
	found, err := d.findParts()
	if err != nil {
		return nil, err
	}
	err = d.checkHeaders(found)
	if err != nil {
		return nil, err
	}
	err = d.undoLogs()
	if err != nil {
		return nil, err
	}
	d.nameAxes(found)
	names := indexOf(slices.Concat(found.transitions.rows, found.transitions.columns))
	d.orientEmissions(found.emissions, names)
	d.dropSilentBoundaries(found.emissions)
	err = d.takeBoundaries(&found)
	if err != nil {
		return nil, err
	}
	model := newTables()
	if d.hasLogs {
		model.Transitions.slack = roundingSlack
		model.Emissions.slack = roundingSlack
	}
	err = d.fillTransitions(&model.Transitions, found)
	if err != nil {
		return nil, err
	}
	return model, d.fillEmissions(&model.Emissions, found.emissions, model.States())
}

// orientEmissions gives the emissions a row for each state.
func (d *document) orientEmissions(emissions *grid, states index) {
	// Shares, since a long list of words may hold a few that are spelt like states.
	inRows := float64(states.count(emissions.rows)) / float64(len(emissions.rows))
	inColumns := float64(states.count(emissions.columns)) / float64(len(emissions.columns))
	if inColumns > inRows && states.count(emissions.columns) >= states.count(emissions.rows) {
		emissions.transpose()
		d.note("Read the emissions with a row for each symbol and a column for each state.")
	}
}

func (d *document) fillTransitions(table *Table, found parts) error {
	states := found.transitions.columns
	err := d.checkNames(found.transitions, states)
	if err != nil {
		return err
	}
	if len(states) > counts.MaxTags {
		return d.fault(found.transitions.line, "there are more than the limit of %d states", counts.MaxTags)
	}
	for _, name := range states {
		if isOneOf(strings.ToUpper(name), Start+" "+Stop) || isOneOf(name, "<s> </s> "+counts.NoTag) {
			return d.fault(found.transitions.line, "a state cannot be named %s", name)
		}
	}
	rows, err := d.rowsFor(found.transitions, states)
	if err != nil {
		return err
	}
	table.Columns = slices.Clone(states)
	if found.stop != nil {
		table.Columns = append(table.Columns, Stop)
		stops, err := d.vectorFor(found.stop, states, stopRole)
		if err != nil {
			return err
		}
		for i := range rows {
			rows[i] = append(rows[i], stops[i])
		}
	}
	start, err := d.startRow(found, table.Columns)
	if err != nil {
		return err
	}
	return d.fill(table, slices.Concat([]string{Start}, states), slices.Concat([][]cell{start}, rows))
}

func (d *document) startRow(found parts, columns []string) ([]cell, error) {
	states := found.transitions.columns
	zero := cell{text: "0", line: found.transitions.line}
	row := slices.Repeat([]cell{zero}, len(columns))
	if found.start == nil {
		d.note("No start probabilities were given, so every state starts with 1/%d.", len(states))
		for i := range states {
			row[i].text = "1/" + strconv.Itoa(len(states))
		}
		return row, nil
	}
	wanted := states
	if found.stop != nil && slices.Contains(found.start.columns, Stop) {
		wanted = columns
	}
	cells, err := d.vectorFor(found.start, wanted, startRole)
	copy(row, cells)
	return row, err
}

func (d *document) fillEmissions(table *Table, emissions *grid, states []string) error {
	err := d.checkNames(emissions, emissions.columns)
	if err != nil {
		return err
	}
	rows, err := d.rowsFor(emissions, states)
	if err != nil {
		return err
	}
	table.Columns = emissions.columns
	return d.fill(table, states, rows)
}

func (d *document) checkNames(g *grid, names []string) error {
	seen := map[string]bool{}
	for _, name := range names {
		if strings.TrimSpace(name) == "" {
			return d.fault(g.line, "%s has a column with no name", g.role)
		}
		if seen[counts.Fold(name)] {
			return d.fault(g.line, "%s has two columns named %q", g.role, name)
		}
		seen[counts.Fold(name)] = true
	}
	return nil
}

// vectorFor returns the start's or the end's number for each state.
func (d *document) vectorFor(vector *grid, states []string, part role) ([]cell, error) {
	vector.role = part
	if vector.columns == nil {
		if vector.width() != len(states) {
			return nil, d.fault(vector.line, "the %s has %d numbers for %d states", part, vector.width(), len(states))
		}
		vector.columns = states
		d.note("Took the numbers of the %s to be for %s, in that order.", part, list(states))
	}
	vector.transpose()
	// A square table gives its boundaries a 0 here.
	isState := indexOf(states)
	for i := len(vector.rows) - 1; i >= 0 && len(vector.rows) > 1; i-- {
		name := vector.rows[i]
		if !isState.has(name) && isBoundaryName(name) && total(vector.cells[i]) == 0 {
			vector.takeRow(i)
		}
	}
	rows, err := d.rowsFor(vector, states)
	return slices.Concat(rows...), err
}

// rowsFor returns a grid's rows in the order of the states. Each row must be one state's.
func (d *document) rowsFor(table *grid, states []string) ([][]cell, error) {
	rows := make([][]cell, len(states))
	positions := indexOf(states)
	for i, name := range table.rows {
		at := positions.find(name)
		line := table.cells[i][0].line
		switch {
		case at < 0:
			return nil, d.fault(line, "%s has a row %q, but the states are %s", table.role, name, list(states))
		case rows[at] != nil:
			return nil, d.fault(line, "%s has a second row named %q", table.role, name)
		case name != states[at]:
			d.note("Took “%s” as the state “%s”.", name, states[at])
		}
		rows[at] = table.cells[i]
	}
	for i, name := range states {
		if rows[i] != nil {
			continue
		}
		if !table.sparse || table.role != startRole && table.role != stopRole {
			return nil, d.fault(table.line, "%s has no row for %q", table.role, name)
		}
		rows[i] = []cell{{line: table.line}}
	}
	return rows, nil
}

// fill reads the numbers into a table, whose cells get their plain spelling.
func (d *document) fill(table *Table, names []string, rows [][]cell) error {
	blanks := 0
	for i, row := range rows {
		texts := make([]string, len(row))
		values := make([]float64, len(row))
		for column, written := range row {
			if isBlank(written.text) {
				texts[column] = "0"
				blanks++
				continue
			}
			texts[column] = plainSpelling(written.text)
			values[column] = number(written.text)
			if !(values[column] >= 0 && values[column] <= 1) {
				return d.fault(written.line, notProbability, table.name, names[i], table.Columns[column], written.text)
			}
		}
		table.addRow(names[i], texts, values)
	}
	if blanks > 0 {
		d.note("Read as 0 what is missing, empty or a dash in the %s: %d of the cells.", table.name, blanks)
	}
	return nil
}
