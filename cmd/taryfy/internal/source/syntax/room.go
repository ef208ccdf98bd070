package syntax

import "gopkg.in/yaml.v3"

// Room is memory for one tree at a time. A tree takes twenty times the size of its
// text, so those who read thousands of files reuse it.
type Room struct {
	blocks []*[nodesInBlock]yaml.Node
	used   int
}

const nodesInBlock = 48

func (r *Room) next() *yaml.Node {
	block, place := r.used/nodesInBlock, r.used%nodesInBlock
	if r.used++; block == len(r.blocks) {
		r.blocks = append(r.blocks, new([nodesInBlock]yaml.Node))
	}
	return &r.blocks[block][place]
}
