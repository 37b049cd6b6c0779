package tables

import "slices"

// dropSilentBoundaries removes the zeros that some emissions give the start and the end.
func (d *document) dropSilentBoundaries(e *grid) {
	for i := len(e.rows) - 1; i >= 0 && len(e.rows) > 1; i-- {
		name := e.rows[i]
		if (isStartName(name) || isStopName(name)) && total(e.cells[i]) == 0 {
			d.note("Left out the emissions of “%s”, which are all 0.", name)
			e.takeRow(i)
		}
	}
}

// takeBoundaries moves the start and the end out of the transitions, which leaves only states.
// A state is whatever emits, so one may be called S or E.
func (d *document) takeBoundaries(p *parts) error {
	t := p.transitions
	emits := indexOf(p.emissions.rows)
	if t.sparse {
		t.addUnreached(emits)
	}
	err := d.takeReversedBoundaries(p, emits)
	if err != nil {
		return err
	}
	rows, columns := indexOf(t.rows), indexOf(t.columns)
	start := slices.IndexFunc(t.rows, func(name string) bool {
		return !emits.has(name) && (isStartName(name) || !columns.has(name) && !isStopName(name))
	})
	stop := slices.IndexFunc(t.columns, func(name string) bool {
		return !emits.has(name) && (isStopName(name) || !rows.has(name) && !isStartName(name))
	})
	if stop >= 0 && !slices.ContainsFunc(t.column(stop), func(c cell) bool { return c.text != "" }) {
		return d.fault(t.line, "the column %q is no state, and has no numbers", t.columns[stop])
	}
	if start >= 0 && len(t.rows) > 1 {
		if p.start != nil {
			return d.fault(t.cells[start][0].line, "the row %q is no state, and the start is already given at line %d", t.rows[start], p.start.line)
		}
		if t.rows[start] != Start {
			d.note("Took the row “%s” as the start.", t.rows[start])
		}
		p.start = t.takeRow(start)
	}
	if stop >= 0 && len(t.columns) > 1 {
		name := t.columns[stop]
		if p.stop != nil {
			return d.fault(t.line, "the column %q is no state, and the end is already given at line %d", name, p.stop.line)
		}
		if name != Stop {
			d.note("Took the column “%s” as the end.", name)
		}
		p.stop = t.takeColumn(stop)
		if p.start != nil && slices.Contains(p.start.columns, name) {
			p.start.columns[slices.Index(p.start.columns, name)] = Stop
		}
	}
	return nil
}

// addUnreached gives a column of zeros to each state that no row of a dict leads to.
func (g *grid) addUnreached(emits index) {
	columns := indexOf(g.columns)
	for _, name := range g.rows {
		if !emits.has(name) || columns.has(name) || len(g.rows)*g.width() > maxCells {
			continue
		}
		g.columns = append(g.columns, name)
		for i, row := range g.cells {
			g.cells[i] = append(row, cell{line: row[0].line})
		}
	}
}

// takeReversedBoundaries deals with a column for the start and a row for the end. They are
// padding in a square table, a start written beside the table, or a sign that it is transposed.
func (d *document) takeReversedBoundaries(p *parts, emits index) error {
	t := p.transitions
	column := slices.IndexFunc(t.columns, func(name string) bool { return !emits.has(name) && isStartName(name) })
	if column >= 0 && t.width() > 1 {
		name := t.columns[column]
		hasRow := slices.Contains(t.rows, name)
		switch {
		case total(t.column(column)) == 0:
			d.note("Left out the column “%s”, which is all 0.", name)
			t.takeColumn(column)
		case hasRow && total(t.cells[slices.Index(t.rows, name)]) > 0:
			// One mark stands at both ends of a sentence.
			d.note("Took the column “%s” as the end.", name)
			t.columns[column] = Stop
		case p.start != nil:
			return d.fault(t.line, "the column %q is no state, and the start is already given at line %d", name, p.start.line)
		default:
			d.takeStartColumn(p, column)
			return d.takeReversedBoundaries(p, emits)
		}
	}
	row := slices.IndexFunc(t.rows, func(name string) bool { return !emits.has(name) && isStopName(name) && !isStartName(name) })
	if row < 0 || len(t.rows) == 1 {
		return nil
	}
	name := t.rows[row]
	for i, c := range t.cells[row] {
		if t.columns[i] != name && total([]cell{c}) != 0 {
			return d.fault(c.line, "the row %q leads on from the end: each row is the state before, so the end is a column", name)
		}
	}
	d.note("Left out the row “%s”, since nothing follows the end.", name)
	t.takeRow(row)
	return nil
}

func (d *document) takeStartColumn(p *parts, column int) {
	t := p.transitions
	d.note("Took the column “%s” as the start.", t.columns[column])
	p.start = t.takeColumn(column)
	if t.rowsSumToOne() {
		return
	}
	t.transpose()
	if !t.rowsSumToOne() {
		t.transpose()
		return
	}
	d.note("Read the transitions with a column for each state before, since the columns sum to 1 and the rows do not.")
}
