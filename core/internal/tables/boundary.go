package tables

import "slices"

// dropSilentBoundaries removes the zeros that some emissions give the start and the end.
func (d *document) dropSilentBoundaries(emissions *grid) {
	for i := len(emissions.rows) - 1; i >= 0 && len(emissions.rows) > 1; i-- {
		name := emissions.rows[i]
		if isBoundaryName(name) && total(emissions.cells[i]) == 0 {
			d.note("Left out the emissions of “%s”, which are all 0.", name)
			emissions.takeRow(i)
		}
	}
}

// takeBoundaries moves the start and the end out of the transitions, which leaves only states.
// A state is whatever emits, so one may be called S or E.
func (d *document) takeBoundaries(found *parts) error {
	transitions := found.transitions
	emits := indexOf(found.emissions.rows)
	if transitions.sparse {
		transitions.addUnreached(emits)
	}
	err := d.takeReversedBoundaries(found, emits)
	if err != nil {
		return err
	}
	rows := indexOf(transitions.rows)
	columns := indexOf(transitions.columns)
	start := slices.IndexFunc(transitions.rows, func(name string) bool {
		return !emits.has(name) && (isStartName(name) || !columns.has(name) && !isStopName(name))
	})
	stop := slices.IndexFunc(transitions.columns, func(name string) bool {
		return !emits.has(name) && (isStopName(name) || !rows.has(name) && !isStartName(name))
	})
	if stop >= 0 && !slices.ContainsFunc(transitions.column(stop), func(c cell) bool { return c.text != "" }) {
		return d.fault(transitions.line, "the column %q is no state, and has no numbers", transitions.columns[stop])
	}
	if start >= 0 && len(transitions.rows) > 1 {
		if err := d.takeStartRow(found, start); err != nil {
			return err
		}
	}
	if stop >= 0 && len(transitions.columns) > 1 {
		return d.takeStopColumn(found, stop)
	}
	return nil
}

func (d *document) takeStartRow(found *parts, row int) error {
	name := found.transitions.rows[row]
	if found.start != nil {
		line := found.transitions.cells[row][0].line
		return d.fault(line, "the row %q is no state, and the start is already given at line %d", name, found.start.line)
	}
	if name != Start {
		d.note("Took the row “%s” as the start.", name)
	}
	found.start = found.transitions.takeRow(row)
	return nil
}

func (d *document) takeStopColumn(found *parts, column int) error {
	name := found.transitions.columns[column]
	if found.stop != nil {
		return d.fault(found.transitions.line, "the column %q is no state, and the end is already given at line %d", name, found.stop.line)
	}
	if name != Stop {
		d.note("Took the column “%s” as the end.", name)
	}
	found.stop = found.transitions.takeColumn(column)
	if found.start != nil && slices.Contains(found.start.columns, name) {
		found.start.columns[slices.Index(found.start.columns, name)] = Stop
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
func (d *document) takeReversedBoundaries(found *parts, emits index) error {
	transitions := found.transitions
	column := slices.IndexFunc(transitions.columns, func(name string) bool { return !emits.has(name) && isStartName(name) })
	if column >= 0 && transitions.width() > 1 {
		name := transitions.columns[column]
		hasRow := slices.Contains(transitions.rows, name)
		switch {
		case total(transitions.column(column)) == 0:
			d.note("Left out the column “%s”, which is all 0.", name)
			transitions.takeColumn(column)
		case hasRow && total(transitions.cells[slices.Index(transitions.rows, name)]) > 0:
			// One mark stands at both ends of a sentence.
			d.note("Took the column “%s” as the end.", name)
			transitions.columns[column] = Stop
		case found.start != nil:
			return d.fault(transitions.line, "the column %q is no state, and the start is already given at line %d", name, found.start.line)
		default:
			d.takeStartColumn(found, column)
			return d.takeReversedBoundaries(found, emits)
		}
	}
	return d.dropStopRow(transitions, emits)
}

// dropStopRow removes a row for the end, which must lead nowhere else.
func (d *document) dropStopRow(transitions *grid, emits index) error {
	row := slices.IndexFunc(transitions.rows, func(name string) bool {
		return !emits.has(name) && isStopName(name) && !isStartName(name)
	})
	if row < 0 || len(transitions.rows) == 1 {
		return nil
	}
	name := transitions.rows[row]
	for i, c := range transitions.cells[row] {
		if transitions.columns[i] != name && total([]cell{c}) != 0 {
			return d.fault(c.line, "the row %q leads on from the end: each row is the state before, so the end is a column", name)
		}
	}
	d.note("Left out the row “%s”, since nothing follows the end.", name)
	transitions.takeRow(row)
	return nil
}

func (d *document) takeStartColumn(found *parts, column int) {
	transitions := found.transitions
	d.note("Took the column “%s” as the start.", transitions.columns[column])
	found.start = transitions.takeColumn(column)
	if transitions.rowsSumToOne() {
		return
	}
	transitions.transpose()
	if !transitions.rowsSumToOne() {
		transitions.transpose()
		return
	}
	d.note("Read the transitions with a column for each state before, since the columns sum to 1 and the rows do not.")
}
