package figures

import (
	"taryfy/wasm/compare"
	"taryfy/wasm/view"
)

// Standings returns the whole ranking for a query, ready to be worded.
func (s *Site) Standings(query compare.Query) *view.Standings {
	return s.standings(query, s.Ranking(query))
}

// DefaultStandings is Standings for compare.DefaultQuery, whose rows are priced once.
func (s *Site) DefaultStandings() *view.Standings {
	return s.standings(compare.DefaultQuery(s.Today), s.DefaultRanking())
}

func (s *Site) standings(query compare.Query, rows []*compare.Row) *view.Standings {
	return &view.Standings{Query: query, Ranked: rows, Listed: rows, Unpriced: len(s.Gminas) - compare.Gminas(rows)}
}
