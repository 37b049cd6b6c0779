package tables

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
)

// assemble makes a model of the grids.
func (d *document) assemble() (*Tables, error) {
	d.unwrapNames()
	d.splitCombined()
	p, err := d.findParts()
	if err != nil {
		return nil, err
	}
	err = d.checkHeaders(p)
	if err != nil {
		return nil, err
	}
	err = d.undoLogs()
	if err != nil {
		return nil, err
	}
	d.nameAxes(p)
	names := indexOf(slices.Concat(p.transitions.rows, p.transitions.columns))
	d.orientEmissions(p.emissions, names)
	d.dropSilentBoundaries(p.emissions)
	err = d.takeBoundaries(&p)
	if err != nil {
		return nil, err
	}
	t := newTables()
	if d.hasLogs {
		t.Transitions.slack, t.Emissions.slack = roundingSlack, roundingSlack
	}
	err = d.fillTransitions(&t.Transitions, p)
	if err != nil {
		return nil, err
	}
	return t, d.fillEmissions(&t.Emissions, p.emissions, t.States())
}

// orientEmissions gives the emissions a row for each state.
func (d *document) orientEmissions(e *grid, states index) {
	// Shares, since a long list of words may hold a few that are spelt like states.
	inRows := float64(states.count(e.rows)) / float64(len(e.rows))
	inColumns := float64(states.count(e.columns)) / float64(len(e.columns))
	if inColumns > inRows && states.count(e.columns) >= states.count(e.rows) {
		e.transpose()
		d.note("Read the emissions with a row for each symbol and a column for each state.")
	}
}

func (d *document) fillTransitions(table *Table, p parts) error {
	states := p.transitions.columns
	err := d.checkNames(p.transitions, states)
	if err != nil {
		return err
	}
	if len(states) > counts.MaxTags {
		return d.fault(p.transitions.line, "there are more than the limit of %d states", counts.MaxTags)
	}
	for _, name := range states {
		if isOneOf(strings.ToUpper(name), Start+" "+Stop) || isOneOf(name, "<s> </s> "+counts.NoTag) {
			return d.fault(p.transitions.line, "a state cannot be named %s", name)
		}
	}
	rows, err := d.rowsFor(p.transitions, states)
	if err != nil {
		return err
	}
	table.Columns = slices.Clone(states)
	if p.stop != nil {
		table.Columns = append(table.Columns, Stop)
		stops, err := d.vectorFor(p.stop, states, stopRole)
		if err != nil {
			return err
		}
		for i := range rows {
			rows[i] = append(rows[i], stops[i])
		}
	}
	start, err := d.startRow(p, table.Columns)
	if err != nil {
		return err
	}
	return d.fill(table, slices.Concat([]string{Start}, states), slices.Concat([][]cell{start}, rows))
}

func (d *document) startRow(p parts, columns []string) ([]cell, error) {
	states := p.transitions.columns
	zero := cell{"0", p.transitions.line}
	row := slices.Repeat([]cell{zero}, len(columns))
	if p.start == nil {
		d.note("No start probabilities were given, so every state starts with 1/%d.", len(states))
		for i := range states {
			row[i].text = "1/" + strconv.Itoa(len(states))
		}
		return row, nil
	}
	wanted := states
	if p.stop != nil && slices.Contains(p.start.columns, Stop) {
		wanted = columns
	}
	cells, err := d.vectorFor(p.start, wanted, startRole)
	copy(row, cells)
	return row, err
}

func (d *document) fillEmissions(table *Table, e *grid, states []string) error {
	err := d.checkNames(e, e.columns)
	if err != nil {
		return err
	}
	rows, err := d.rowsFor(e, states)
	if err != nil {
		return err
	}
	table.Columns = e.columns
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
func (d *document) vectorFor(g *grid, states []string, part role) ([]cell, error) {
	g.role = part
	if g.columns == nil {
		if g.width() != len(states) {
			return nil, d.fault(g.line, "the %s has %d numbers for %d states", part, g.width(), len(states))
		}
		g.columns = states
		d.note("Took the numbers of the %s to be for %s, in that order.", part, list(states))
	}
	g.transpose()
	// A square table gives its boundaries a 0 here.
	isState := indexOf(states)
	for i := len(g.rows) - 1; i >= 0 && len(g.rows) > 1; i-- {
		name := g.rows[i]
		if !isState.has(name) && (isStartName(name) || isStopName(name)) && total(g.cells[i]) == 0 {
			g.takeRow(i)
		}
	}
	rows, err := d.rowsFor(g, states)
	return slices.Concat(rows...), err
}

// rowsFor returns a grid's rows in the order of the states. Each row must be one state's.
func (d *document) rowsFor(g *grid, states []string) ([][]cell, error) {
	rows := make([][]cell, len(states))
	positions := indexOf(states)
	for i, name := range g.rows {
		at := positions.find(name)
		line := g.cells[i][0].line
		switch {
		case at < 0:
			return nil, d.fault(line, "%s has a row %q, but the states are %s", g.role, name, list(states))
		case rows[at] != nil:
			return nil, d.fault(line, "%s has a second row named %q", g.role, name)
		case name != states[at]:
			d.note("Took “%s” as the state “%s”.", name, states[at])
		}
		rows[at] = g.cells[i]
	}
	for i, name := range states {
		if rows[i] != nil {
			continue
		}
		if !g.sparse || g.role != startRole && g.role != stopRole {
			return nil, d.fault(g.line, "%s has no row for %q", g.role, name)
		}
		rows[i] = []cell{{line: g.line}}
	}
	return rows, nil
}

// fill reads the numbers into a table, whose cells get their plain spelling.
func (d *document) fill(table *Table, names []string, rows [][]cell) error {
	blanks := 0
	for i, row := range rows {
		texts := make([]string, len(row))
		values := make([]float64, len(row))
		for column, c := range row {
			if isBlank(c.text) {
				texts[column] = "0"
				blanks++
				continue
			}
			texts[column] = plainSpelling(c.text)
			values[column] = number(c.text)
			if !(values[column] >= 0 && values[column] <= 1) {
				const problem = "%s row %q, column %q: %q is not a probability from 0 to 1, such as 0.25 or 1/4"
				return d.fault(c.line, problem, table.name, names[i], table.Columns[column], c.text)
			}
		}
		table.addRow(names[i], texts, values)
	}
	if blanks > 0 {
		d.note("Read as 0 what is missing, empty or a dash in the %s: %d of the cells.", table.name, blanks)
	}
	return nil
}
