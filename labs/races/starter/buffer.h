// A bounded buffer, shared by all processes.
#define SLOTS 8
#define ITEM_WORDS 4

struct Item {
  int words[ITEM_WORDS];
};

// Every program supplies this. It is slow, and may lose the CPU.
void copy_item(struct Item *to, const struct Item *from);

void put(const struct Item *item); // copies an item in
void get(struct Item *item);       // copies the oldest out
