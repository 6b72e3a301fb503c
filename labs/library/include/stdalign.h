/* Alignment. No type needs more than 4 bytes. */
#ifndef __STDALIGN_H
#define __STDALIGN_H

#define alignas _Alignas /* asks for an alignment, which has no effect here */
#define alignof _Alignof /* what a type's addresses are multiples of */

#endif
