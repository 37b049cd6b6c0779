package tables

import (
	"cmp"
	"slices"
	"strings"
)

// readCode finds the grids of a text that is Python, JSON or the like.
// It sets isCode only if the text gives the transitions that way.
func (d *document) readCode() error {
	text := strings.Map(plainSpace, strings.Join(d.lines, "\n"))
	if !strings.ContainsAny(text, `"'`) { // beside straight quotes, curly ones are letters
		text = replaceEach(text, "‘", "'", "’", "'", "“", `"`, "”", `"`, "−", "-")
	}
	source := &scanner{line: 1, rest: text}
	var unread []unreadTable
	var fault error
	for source.hasMore() {
		before := *source
		name, value, ok := source.assignment()
		if ok && value.isSet {
			fault = cmp.Or(fault, d.readVariable(name, value, before.line))
			continue
		}
		read := before.rest[:len(before.rest)-len(source.rest)]
		isModel := strings.HasPrefix(read, "{") && strings.Contains(read, ":")
		if roleOf(name) != noRole || isModel {
			unread = append(unread, unreadTable{role: roleOf(name), line: source.line})
			namesParts := isModel && mentions(read, "trans start init")
			opensTransitions := roleOf(name) == transitionRole && strings.ContainsAny(read, "[{(")
			d.isCode = d.isCode || namesParts || opensTransitions
		}
		*source = before
		if !source.take("```") {
			d.leftOut = append(d.leftOut, source.line)
		}
		source.skipLine()
	}
	d.hasTable = d.isCode
	for _, table := range unread {
		isGiven := slices.ContainsFunc(d.grids, func(g *grid) bool { return g.role == table.role })
		if !isGiven && table.role != stopRole {
			const problem = "this is not plain data: look for a missing bracket or quote, or a sum to work out. Code is never run"
			return d.fault(min(table.line, len(d.lines)), problem)
		}
	}
	return fault
}

// unreadTable is a variable that is named like a table, and the line at which it stopped being data.
type unreadTable struct {
	role role
	line int
}

// assignment reads "name = value", or a dict with no name. Nothing else may follow on its line.
func (s *scanner) assignment() (name string, value literal, ok bool) {
	if !strings.HasPrefix(s.rest, "{") {
		name = s.word()
		s.skipInLine()
		if isOneOf(name, "const let var") {
			name = s.word()
			s.skipInLine()
		}
		if name == "" || !s.take("=") {
			return "", value, false
		}
	}
	value, ok = s.value(0)
	s.skipInLine()
	if s.take(";") {
		return name, value, ok
	}
	s.take(",")
	s.skipInLine()
	return name, value, ok && (s.rest == "" || s.rest[0] == '\n')
}

// readVariable keeps a value as a grid or a list of names. It looks into a dict that holds the whole model.
func (d *document) readVariable(name string, value literal, line int) (fault error) {
	named := roleOf(name)
	holdsModel := slices.ContainsFunc(value.keys, func(key literal) bool { return roleOf(key.text) == transitionRole })
	if named == noRole && holdsModel || name == "" && value.keys != nil {
		for i, key := range value.keys {
			fault = cmp.Or(fault, d.readVariable(key.text, value.items[i], key.line))
		}
		return fault
	}
	isFlat := len(value.items) > 0 && !slices.ContainsFunc(value.items, func(item literal) bool { return item.isSet })
	declared := newList(name, line, textsOf(value.items))
	isVector := named == startRole || named == stopRole
	switch {
	case isFlat && value.keys == nil && declared != nil && !isVector:
		d.lists = append(d.lists, declared)
	case isFlat && value.keys != nil && declared != nil && !isVector && countsUp(value.items):
		declared.names = textsOf(value.keys)
		d.lists = append(d.lists, declared)
	case named == startRole && !value.isSet && value.text != "":
		return d.fault(line, "the start needs a probability for each state")
	case named == noRole || len(value.items) == 0:
		d.note("Left out “%s” on line %d, which is not a table or its names.", excerpt(name, 40), line)
	default:
		d.isCode = d.isCode || named == transitionRole
		g, err := d.gridOf(value)
		if err != nil {
			return err
		}
		g.role = named
		g.line = line
		d.grids = append(d.grids, g)
	}
	return nil
}

func textsOf(values []literal) []string {
	var texts []string
	for _, v := range values {
		texts = append(texts, v.text)
	}
	return texts
}

// countsUp reports whether values are 0, 1, 2..., as in a dict that numbers the states.
func countsUp(values []literal) bool {
	for i, v := range values {
		if number(v.text) != float64(i) {
			return false
		}
	}
	return true
}
