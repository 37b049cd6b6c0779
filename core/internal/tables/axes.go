package tables

import (
	"slices"
	"strconv"
)

// checkHeaders refuses a table that names its rows but not its columns, unless the names
// can only be the states or a list that is given. Its header is likely to be damaged.
func (d *document) checkHeaders(p parts) error {
	for _, g := range []*grid{p.transitions, p.emissions} {
		if d.isCode || g.columns != nil || g.rows == nil {
			continue
		}
		states := slices.DeleteFunc(slices.Clone(g.rows), isStartName)
		isSquare := g == p.transitions && len(states) == g.width() && !slices.ContainsFunc(states, isStopName)
		isListed := slices.ContainsFunc(d.lists, func(l *nameList) bool { return len(l.names) == g.width() })
		if !isSquare && !isListed {
			return d.fault(g.line, "the line above does not name the %d columns of these %s", g.width(), g.role)
		}
	}
	return nil
}

// nameAxes names the rows and columns of grids that are only numbers.
func (d *document) nameAxes(p parts) {
	for _, vector := range []*grid{p.start, p.stop} {
		if vector != nil && len(vector.cells) > 1 {
			vector.transpose()
		}
	}
	d.nameTransitions(p)
	states := slices.DeleteFunc(slices.Clone(p.transitions.columns), func(name string) bool { return name == Stop })
	d.nameEmissions(p.emissions, states)
}

func (d *document) nameTransitions(p parts) {
	transitions := p.transitions
	if transitions.rows != nil && transitions.columns != nil {
		return
	}
	states := d.stateNames(p)
	d.note("Took the states of the transitions to be %s, in that order.", list(states))
	if transitions.columns == nil {
		transitions.columns = fitted(states, transitions.width(), nil, []string{Stop})
	}
	if transitions.rows == nil {
		transitions.rows = fitted(states, len(transitions.cells), []string{Start}, nil)
	}
}

func (d *document) nameEmissions(emissions *grid, states []string) {
	columnsAreStates := indexOf(states).count(emissions.columns) == len(states)
	onlyColumnsFit := emissions.columns == nil && len(emissions.cells) != len(states) && emissions.width() == len(states)
	if emissions.rows == nil && (columnsAreStates || onlyColumnsFit) {
		emissions.transpose()
		d.note("Read the emissions with a row for each symbol and a column for each state.")
	}
	if emissions.rows == nil {
		emissions.rows = fitted(states, len(emissions.cells), nil, nil)
		d.note("Took the rows of the emissions to be %s, in that order.", list(emissions.rows))
	}
	if emissions.columns == nil && indexOf(states).count(emissions.rows) == 0 {
		emissions.columns = fitted(states, emissions.width(), nil, nil)
		d.note("Took the columns of the emissions to be %s, in that order.", list(emissions.columns))
	}
	if emissions.columns == nil {
		emissions.columns = d.declaredNames(false, emissions.width())
		d.note("Took the symbols to be %s, in that order.", list(emissions.columns))
	}
}

// fitted returns count names: the states, with the boundary if there is room. Numbers fill any gap, and fail later.
func fitted(states []string, count int, before, after []string) []string {
	if count == len(states)+1 {
		states = slices.Concat(before, states, after)
	}
	names := slices.Clone(states[:min(count, len(states))])
	for len(names) < count {
		names = append(names, "number "+strconv.Itoa(len(names)+1))
	}
	return names
}

func (d *document) stateNames(found parts) []string {
	transitions := found.transitions
	count := min(len(transitions.cells), transitions.width())
	hasList := func(count int) bool {
		return slices.ContainsFunc(d.lists, func(l *nameList) bool { return l.ofStates && len(l.names) == count })
	}
	if len(transitions.cells) == transitions.width() && found.start == nil && !hasList(count) && hasList(count-1) {
		count-- // it has both a start row and an end column
	}
	candidates := [][]string{transitions.columns, slices.DeleteFunc(slices.Clone(transitions.rows), isStartName)}
	if !hasList(count) {
		if found.start != nil {
			candidates = append(candidates, found.start.columns)
		}
		candidates = append(candidates, found.emissions.rows)
	}
	for _, names := range candidates {
		if len(names) == count {
			return slices.Clone(names)
		}
	}
	return d.declaredNames(true, count)
}

// declaredNames returns the list that has so many different names, or else numbers from 0.
func (d *document) declaredNames(ofStates bool, count int) []string {
	var best *nameList
	for _, l := range d.lists {
		fits := l.ofStates == ofStates && len(l.names) == count && len(indexOf(l.names).exact) == count
		// A list called "obs" may be a sequence to decode, so a surer title wins.
		isSurer := best == nil || mentions(l.title, "symbol vocab alphabet space possible") || mentions(best.title, "seq")
		if fits && isSurer {
			best = l
		}
	}
	if best != nil {
		best.used = true
		return slices.Clone(best.names)
	}
	names := make([]string, count)
	for i := range names {
		names[i] = strconv.Itoa(i)
	}
	return names
}
