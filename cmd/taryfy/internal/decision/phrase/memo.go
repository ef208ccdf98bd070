package phrase

import "sync"

// memo remembers a function's latest results: a table repeats its few labels many times.
type memo[T any] struct {
	mu      sync.Mutex
	results map[string]T
}

func (m *memo[T]) of(text string, work func(string) T) T {
	const most, longest = 4096, 2048
	m.mu.Lock()
	result, known := m.results[text]
	m.mu.Unlock()
	if known {
		return result
	}
	result = work(text)
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.results == nil || len(m.results) == most {
		m.results = map[string]T{}
	}
	if len(text) <= longest {
		m.results[text] = result
	}
	return result
}

var (
	folds    memo[string]
	meanings memo[Meaning]
	gists    memo[[]string]
)
