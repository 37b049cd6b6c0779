package core

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/token"
)

// appendSymbols leaves the symbols of a model given as tables whole, however odd they look.
func (m *Model) appendSymbols(dst []token.Span, line string) []token.Span {
	fields := appendFields(dst, line)
	if !slices.ContainsFunc(fields, func(s token.Span) bool { return !m.source.Knows(line[s.Start:s.End]) }) {
		return fields
	}
	return token.Line(dst, line)
}
