<?xml version="1.0" encoding="UTF-8"?>
<cache>
  <!-- @doc Which entry makes way when the cache is full.
       @type enum
       @possible_values lru, lfu, fifo -->
  <eviction>lru</eviction>

  <!-- @doc How much memory the cache may take.
       @type integer -->
  <size unit="MiB">256</size>
</cache>
