package tables

import "slices"

// parts are the grids of a model. The start and the end may be missing.
type parts struct {
	transitions *grid
	emissions   *grid
	start       *grid
	stop        *grid
}

// likeness is how far a grid has the same names on both sides, as transitions do: from 0 to 1.
func (g *grid) likeness() float64 {
	shared := indexOf(g.columns).count(g.rows)
	rows := slices.DeleteFunc(slices.Clone(g.rows), isBoundaryName)
	columns := slices.DeleteFunc(slices.Clone(g.columns), isBoundaryName)
	most := max(len(rows), len(columns), 1)
	return min(1, float64(shared)/float64(most))
}

// findTransitions goes by names before headings, since the caption under one table stands above the next.
func (d *document) findTransitions() *grid {
	var best *grid
	bestScore := 0.0
	for _, table := range d.grids {
		score := table.likeness()
		isUnnamed := table.rows == nil || table.columns == nil
		switch {
		case table.role != transitionRole: // its names alone decide
		case score > 0 || d.isCode:
			score += 2 // heading and names agree, which beats any likeness
		case isUnnamed:
			score = 0.75 // only a close likeness beats the heading
		default:
			score = 0.01 // the names deny the heading, so it is a last resort
		}
		if score > bestScore {
			best, bestScore = table, score
		}
	}
	return best
}

// findParts gives each grid its part, and fails on a grid that has none.
func (d *document) findParts() (parts, error) {
	found := parts{transitions: d.findTransitions()}
	if found.transitions == nil {
		first := 1
		if len(d.grids) > 0 {
			first = d.grids[0].line
		}
		return found, d.fault(first, "the transitions table is missing, or its rows and columns do not name the same states")
	}
	places := map[role]**grid{
		startRole:      &found.start,
		stopRole:       &found.stop,
		emissionRole:   &found.emissions,
		transitionRole: &found.transitions,
	}
	for _, table := range d.grids {
		part := d.partOf(table, found.transitions)
		if part == noRole {
			d.leftOut = append(d.leftOut, table.line, table.cells[0][0].line)
			continue
		}
		place := places[part]
		if *place != nil && *place != table {
			return found, d.fault(table.line, "this looks like a second %s table; the first is at line %d", part, (*place).line)
		}
		if part != table.role {
			d.note("Took the table at line %d as the %s.", table.line, part)
		}
		table.role = part
		*place = table
	}
	if found.emissions == nil {
		return found, d.fault(found.transitions.line, "the emissions table is missing: only these transitions were found")
	}
	return found, nil
}

func (d *document) partOf(table, transitions *grid) role {
	switch {
	case table == transitions || table.role == transitionRole && (d.isCode || table.likeness() == 1):
		return transitionRole
	case !table.isVector():
		return emissionRole
	case len(table.cells) == 1 && table.width() == 1 && len(transitions.cells) > 2:
		return noRole // a title such as "Homework 1"
	case len(table.cells) == 1 && table.width() == 1 && table.columns == nil && table.role == noRole:
		return noRole
	case table.role == noRole || table.role == transitionRole:
		return startRole
	}
	return table.role
}
