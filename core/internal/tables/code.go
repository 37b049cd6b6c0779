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
	s := &scanner{line: 1, rest: replaceEach(text, "‘", "'", "’", "'", "“", `"`, "”", `"`, "−", "-")}
	if strings.ContainsAny(text, `"'`) {
		s.rest = text // its curly quotes are letters
	}
	var unread []unreadTable
	var fault error
	for s.skipSpace(); s.rest != ""; s.skipSpace() {
		before := *s
		name, v, ok := s.assignment()
		if ok && v.isSet {
			fault = cmp.Or(fault, d.readVariable(name, v, before.line))
			continue
		}
		read := before.rest[:len(before.rest)-len(s.rest)]
		isModel := strings.HasPrefix(read, "{") && strings.Contains(read, ":")
		if roleOf(name) != noRole || isModel {
			unread = append(unread, unreadTable{roleOf(name), s.line})
			d.isCode = d.isCode || isModel && mentions(read, "trans start init") || roleOf(name) == transitionRole && strings.ContainsAny(read, "[{(")
		}
		*s = before
		if !s.take("```") {
			d.leftOut = append(d.leftOut, s.line)
		}
		s.skipLine()
	}
	d.hasTable = d.isCode
	for _, table := range unread {
		isGiven := slices.ContainsFunc(d.grids, func(g *grid) bool { return g.role == table.role })
		if !isGiven && table.role != stopRole {
			return d.fault(min(table.line, len(d.lines)), "this is not plain data: look for a missing bracket or quote, or a sum to work out. Code is never run")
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
func (s *scanner) assignment() (name string, v literal, ok bool) {
	if !strings.HasPrefix(s.rest, "{") {
		name = s.word()
		s.skipInLine()
		if isOneOf(name, "const let var") {
			name = s.word()
			s.skipInLine()
		}
		if name == "" || !s.take("=") {
			return "", v, false
		}
	}
	v, ok = s.value(0)
	s.skipInLine()
	if s.take(";") {
		return name, v, ok
	}
	s.take(",")
	s.skipInLine()
	return name, v, ok && (s.rest == "" || s.rest[0] == '\n')
}

// readVariable keeps a value as a grid or a list of names. It looks into a dict that holds the whole model.
func (d *document) readVariable(name string, v literal, line int) (fault error) {
	named := roleOf(name)
	holdsModel := slices.ContainsFunc(v.keys, func(key literal) bool { return roleOf(key.text) == transitionRole })
	if named == noRole && holdsModel || name == "" && v.keys != nil {
		for i, key := range v.keys {
			fault = cmp.Or(fault, d.readVariable(key.text, v.items[i], key.line))
		}
		return fault
	}
	isFlat := len(v.items) > 0 && !slices.ContainsFunc(v.items, func(item literal) bool { return item.isSet })
	declared := newList(name, line, textsOf(v.items))
	isVector := named == startRole || named == stopRole
	switch {
	case isFlat && v.keys == nil && declared != nil && !isVector:
		d.lists = append(d.lists, declared)
	case isFlat && v.keys != nil && declared != nil && !isVector && countsUp(v.items):
		declared.names = textsOf(v.keys)
		d.lists = append(d.lists, declared)
	case named == startRole && !v.isSet && v.text != "":
		return d.fault(line, "the start needs a probability for each state")
	case named == noRole || len(v.items) == 0:
		d.note("Left out “%s” on line %d, which is not a table or its names.", excerpt(name, 40), line)
	default:
		d.isCode = d.isCode || named == transitionRole
		g, err := d.gridOf(v)
		if err != nil {
			return err
		}
		g.role, g.line = named, line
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
