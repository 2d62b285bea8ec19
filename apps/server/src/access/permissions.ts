/** What a route asks of its caller. */
export type Permission = 'nothing' | 'read' | 'integrate' | 'operate' | 'administer';
