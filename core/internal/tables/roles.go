package tables

import "slices"

// parts are the grids of a model. The start and the end may be missing.
type parts struct {
	transitions, emissions, start, stop *grid
}

// likeness is how far a grid has the same names on both sides, as transitions do: from 0 to 1.
func (g *grid) likeness() float64 {
	isBoundary := func(name string) bool { return isStartName(name) || isStopName(name) }
	shared := indexOf(g.columns).count(g.rows)
	rows := slices.DeleteFunc(slices.Clone(g.rows), isBoundary)
	columns := slices.DeleteFunc(slices.Clone(g.columns), isBoundary)
	return min(1, float64(shared)/float64(max(len(rows), len(columns), 1)))
}

// findTransitions goes by names before headings, since the caption under one table stands above the next.
func (d *document) findTransitions() *grid {
	var best *grid
	bestScore := 0.0
	for _, g := range d.grids {
		score := g.likeness()
		isUnnamed := g.rows == nil || g.columns == nil
		switch {
		case g.role != transitionRole:
		case score > 0 || d.isCode:
			score += 2
		case isUnnamed:
			score = 0.75
		default:
			score = 0.01
		}
		if score > bestScore {
			best, bestScore = g, score
		}
	}
	return best
}

// findParts gives each grid its part, and fails on a grid that has none.
func (d *document) findParts() (parts, error) {
	p := parts{transitions: d.findTransitions()}
	if p.transitions == nil {
		first := 1
		if len(d.grids) > 0 {
			first = d.grids[0].line
		}
		return p, d.fault(first, "the transitions table is missing, or its rows and columns do not name the same states")
	}
	places := map[role]**grid{startRole: &p.start, stopRole: &p.stop, emissionRole: &p.emissions, transitionRole: &p.transitions}
	for _, g := range d.grids {
		part := d.partOf(g, p.transitions)
		if part == noRole {
			d.leftOut = append(d.leftOut, g.line, g.cells[0][0].line)
			continue
		}
		place := places[part]
		if *place != nil && *place != g {
			return p, d.fault(g.line, "this looks like a second %s table; the first is at line %d", part, (*place).line)
		}
		if part != g.role {
			d.note("Took the table at line %d as the %s.", g.line, part)
		}
		g.role = part
		*place = g
	}
	if p.emissions == nil {
		return p, d.fault(p.transitions.line, "the emissions table is missing: only these transitions were found")
	}
	return p, nil
}

func (d *document) partOf(g, transitions *grid) role {
	switch {
	case g == transitions || g.role == transitionRole && (d.isCode || g.likeness() == 1):
		return transitionRole
	case !g.isVector():
		return emissionRole
	case len(g.cells) == 1 && g.width() == 1 && len(transitions.cells) > 2:
		return noRole // a title such as "Homework 1"
	case len(g.cells) == 1 && g.width() == 1 && g.columns == nil && g.role == noRole:
		return noRole
	case g.role == noRole || g.role == transitionRole:
		return startRole
	}
	return g.role
}
